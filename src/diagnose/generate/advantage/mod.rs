//! Random Advantage settings, operands and arguments, nearly all of the right type.

pub(super) mod ordinary;

use conform_reference::advantage::Type::{self, Bytes, Date, Logical, Number, String as Text};
use conform_reference::advantage::{Function, Parameter, functions};
use conform_reference::expression::Operator;
use conform_runner::{Setting, Value};
use fastrand::Rng;

use super::random::{Operand, Random, Values};

pub(super) struct Advantage {
    rng: Rng,
    is_full: bool,
    is_adt: bool,
    /// Strings are drawn near this one, and dates mostly in this year, so that operands nearly match.
    word: String,
    year: usize,
    /// Numbers are mostly rounded to so many places, and then have a 5 just past them.
    places: i32,
}

impl Advantage {
    pub(super) fn new(mut rng: Rng, is_full: bool, settings: &mut Vec<(&str, Setting)>) -> Self {
        settings.push(("exact", Setting::Flag(rng.bool())));
        let alias = ("alias", Setting::Text("CUST".to_owned()));
        settings.extend(rng.percent(10).then_some(alias));
        if is_full {
            // An adapter may have to append so many records.
            let (small, large) = (
                rng.one_of(&[1, 2, 7, 7, 10, 256]),
                rng.one_of(&[32768, 65536]),
            );
            let recno = if rng.percent(3) { large } else { small };
            settings.push(("recno", Setting::Number(recno)));
            settings.push(("deleted", Setting::Flag(rng.bool())));
        }
        Self {
            is_full,
            is_adt: settings.contains(&("table", Setting::Text("adt".to_owned()))),
            word: rng.word(),
            year: rng.year(),
            places: rng.one_of(&[-2, -1, 0, 0, 0, 1, 2]),
            rng,
        }
    }

    fn any(&mut self, of: Type) -> Operand {
        let other = self.rng.one_of(&[Text, Number, Date, Logical]);
        let of = if self.rng.percent(2) { other } else { of };
        let value = match of {
            Text | Bytes => Value::String(self.rng.near(&self.word)),
            Number => Value::Number(self.number()),
            Logical => Value::Logical(self.rng.bool()),
            Date => {
                let [year, month, day] = self.rng.day(self.year);
                // A day that does not exist stands for the empty date.
                let date = Value::parse("date", &format!("{year:04}-{month:02}-{day:02}"));
                date.unwrap_or(Value::Date(String::new()))
            }
        };
        if self.is_adt && self.rng.percent(5) {
            return Operand::Just(Value::Null(value.type_of()));
        }
        Operand::Any(of, value)
    }

    fn argument(&mut self, parameter: Parameter, alike: Type) -> Operand {
        let [year, month, day] = self.rng.day(self.year);
        let text = |text: String| Operand::Just(Value::String(text));
        match (parameter, self.rng.below(100)) {
            (Parameter::Alike(_), _) => self.any(alike),
            (Parameter::Count, 8..) => self.whole(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12]),
            (Parameter::Position, 8..) | (Parameter::Places, 8..40) => self.small(),
            (Parameter::Places, 40..) => self.whole(&[self.places]),
            // It may then have a declared width.
            (Parameter::Rounded, 70..) if self.is_full => {
                Operand::Field(Value::Number(self.number()))
            }
            (Parameter::Rounded, 40..) => {
                let half = format!("{}.5e{}", self.rng.i32(-13..=13), -self.places);
                Operand::Just(Value::Number(half.parse().unwrap_or_default()))
            }
            (Parameter::Code, 8..) => self.whole(&[0, 9, 32, 48, 65, 97, 127, 128, 201, 233, 255]),
            (Parameter::Mode(modes), 8..) => self.whole(modes),
            (Parameter::Fill, 8..) => text(self.rng.character().to_string()),
            (Parameter::Numeral, 8..) => {
                let before = self.rng.listed("|| |  |0|+");
                let after = self.rng.listed("|| |a|.5| 1|,5|-1");
                text(format!("{before}{}{after}", self.number()))
            }
            (Parameter::DateDigits, 8..) => text(format!("{year:04}{month:02}{day:02}")),
            (Parameter::DateText, 8..) => text(format!("{month:02}/{day:02}/{year:04}")),
            (Parameter::Notation(samples), 8..) => text(self.rng.one_of(samples).to_owned()),
            _ => {
                let of = self.rng.one_of(parameter.types());
                let is_held = of != Bytes || self.is_full;
                self.any(if is_held { of } else { Text })
            }
        }
    }

    fn whole(&mut self, choices: &[i32]) -> Operand {
        Operand::Just(Value::Number(self.rng.one_of(choices).into()))
    }

    fn small(&mut self) -> Operand {
        self.whole(&[-3, -2, -1, 0, 0, 1, 1, 2, 2, 3, 4])
    }

    fn number(&mut self) -> f64 {
        let rng = &mut self.rng;
        let magnitude = match rng.below(20) {
            0..=9 => rng.below(8) as f64,
            10..=12 => rng.below(20) as f64 + 0.5,
            13 => rng.below(40) as f64 / 8.0,
            14..=15 => rng.below(1000) as f64 / 100.0,
            16..=17 => rng.one_of(&[9.5, 10.0, 15.0, 25.0, 99.0, 99.5, 100.0, 250.0, 999.0]),
            _ => rng.machine_edge() as f64,
        };
        // Negating zero would give the other zero.
        if rng.percent(20) {
            0.0 - magnitude
        } else {
            magnitude
        }
    }
}

impl Values for Advantage {
    fn result(&mut self) -> Type {
        match self.rng.below(20) {
            0 if self.is_full => Bytes,
            16..=18 if self.is_adt => Bytes,
            // Most functions give a string.
            1..=4 if self.is_full => Text,
            0..=8 => Logical,
            9..=13 => Number,
            14..=17 => Text,
            _ => Date,
        }
    }

    fn operands(&mut self, operator: &Operator, takes: &[Type]) -> Vec<Operand> {
        let is_padded = operator.family == "comparison" && self.rng.percent(60);
        let operand = |(index, &of): (usize, &Type)| match of {
            Number if operator.name == "power" && index == 1 => self.small(),
            Number if takes.contains(&Date) && self.rng.percent(85) => self.whole(&[
                0, 1, 1, 1, -1, 2, 28, 29, 30, 31, 60, 365, -365, 366, 1461, 36525,
            ]),
            Text if is_padded => Operand::Just(Value::String(self.rng.padded(&self.word))),
            _ => self.any(of),
        };
        takes.iter().enumerate().map(operand).collect()
    }

    fn call(&mut self, result: Type) -> Option<(&'static str, Vec<Operand>)> {
        let chance = match result {
            Bytes if !self.is_adt => 100,
            Text | Bytes => 65,
            Logical => 5,
            _ => 35,
        };
        let is_call = self.rng.percent(chance + if self.is_full { 15 } else { 0 });
        let is_alike = |it: &Parameter| matches!(it, Parameter::Alike(of) if of.contains(&result));
        let fits = |row: &&Function| match row.result {
            Some(of) => of == result,
            None => result != Bytes && row.parameters.iter().any(is_alike),
        };
        let rows = functions().iter().filter(|it| it.is_core || self.is_full);
        let rows = rows.filter(|row| is_call && fits(row));
        // Rounding has the most ways to go wrong, so it comes up more often.
        let rounds = |row: &Function| row.parameters.contains(&Parameter::Rounded);
        let rows = rows.flat_map(|row| vec![row; if rounds(row) { 3 } else { 1 }]);
        let row = self.rng.among(rows)?;
        let other = self.rng.one_of(&[Text, Number, Date]);
        let alike = row.result.map_or(result, |_| other);
        let most = row.parameters.len() + if row.repeats { 2 } else { 0 };
        let arguments = (0..self.rng.count(row.needed, most)).map(|index| {
            let parameter = row.parameters.get(index).or(row.parameters.last());
            self.argument(*parameter.unwrap_or(&Parameter::Count), alike)
        });
        let arguments = arguments.collect();
        Some((self.rng.one_of(row.names), arguments))
    }
}
