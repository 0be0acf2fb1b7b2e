//! The corpus as a static site: a specification to read, search and try.

mod chapters;
mod engines;
mod examples;
mod folder;
mod outline;
mod pages;
mod scripts;
mod site;
mod tables;

pub use site::Book;
