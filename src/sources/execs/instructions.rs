//! Where each kind of clause has its expressions.

use super::clauses::{Kind, Token};

type Tokens<'t, 'a> = &'t [Token<'a>];

/// What one clause holds. A label, `THEN`, `ELSE` and `OTHERWISE` are clauses of their own.
pub(super) enum Instruction<'t, 'a> {
    Label(&'t Token<'a>),
    Assignment(&'t Token<'a>, Tokens<'t, 'a>),
    /// The variable that it steps, if any, and its expressions.
    Loop(Option<&'t Token<'a>>, Vec<Tokens<'t, 'a>>),
    Call(&'t Token<'a>, Vec<Tokens<'t, 'a>>),
    /// Its expressions, and the template of the variables that it sets.
    Parse(Vec<Tokens<'t, 'a>>, Tokens<'t, 'a>),
    /// `DIGITS`, `FUZZ` or `FORM`, and what follows that word.
    Numeric(&'t Token<'a>, Tokens<'t, 'a>),
    /// `RETURN` or `EXIT`, and its expression.
    Leaving(Tokens<'t, 'a>),
    /// Any other instruction, and its expression if it has one.
    Keyword(Tokens<'t, 'a>),
    Command(Tokens<'t, 'a>),
}

/// The first clause in the tokens, and the tokens after it.
pub(super) fn first<'t, 'a>(tokens: Tokens<'t, 'a>) -> (Instruction<'t, 'a>, Tokens<'t, 'a>) {
    use Instruction::{Command, Keyword};
    let (word, rest) = match tokens {
        [name, colon, rest @ ..] if name.kind != Kind::Sign && colon.is(":") => {
            return (Instruction::Label(name), rest);
        }
        [name, rest @ ..] if name.kind == Kind::Symbol && assigns(rest) => {
            return (Instruction::Assignment(name, &rest[1..]), &[]);
        }
        [word, rest @ ..] if word.kind == Kind::Symbol => (word.text.to_ascii_uppercase(), rest),
        _ => return (Command(tokens), &[]),
    };
    let instruction = match (word.as_str(), rest) {
        ("IF" | "WHEN", _) => {
            let then = rest.iter().position(|token| token.is("THEN"));
            let (condition, rest) = rest.split_at(then.unwrap_or(rest.len()));
            return (Keyword(condition), rest);
        }
        ("THEN" | "ELSE" | "OTHERWISE", _) => return (Keyword(&[]), rest),
        ("DO", _) => repetition(rest),
        ("CALL", [switch, ..]) if switch.is("ON") || switch.is("OFF") => Keyword(&[]),
        ("CALL", [name, arguments @ ..]) => call(name, arguments),
        ("PARSE", _) => parse(rest),
        ("ARG" | "PULL", _) => Instruction::Parse(patterns(rest), rest),
        ("NUMERIC", [setting, value @ ..]) => Instruction::Numeric(setting, value),
        ("RETURN" | "EXIT", _) => Instruction::Leaving(rest),
        ("SAY" | "PUSH" | "QUEUE" | "INTERPRET" | "OPTIONS", _) => Keyword(rest),
        ("ADDRESS" | "SIGNAL" | "TRACE", [value, expr @ ..]) if value.is("VALUE") => Keyword(expr),
        ("ADDRESS" | "SIGNAL" | "TRACE", [open, ..]) if open.is("(") => Keyword(rest),
        ("ADDRESS", [_, command @ ..]) => Keyword(command),
        ("ADDRESS" | "SIGNAL" | "TRACE", _)
        | ("DROP" | "END" | "ITERATE" | "LEAVE" | "NOP" | "PROCEDURE" | "SELECT" | "UPPER", _) => {
            Keyword(&[])
        }
        _ => Command(tokens),
    };
    (instruction, &[])
}

/// Whether these start with `=`, and not with `==`.
fn assigns(tokens: Tokens) -> bool {
    match tokens {
        [sign, rest @ ..] => sign.is("=") && !rest.first().is_some_and(|next| next.is("=")),
        [] => false,
    }
}

fn repetition<'t, 'a>(tokens: Tokens<'t, 'a>) -> Instruction<'t, 'a> {
    let conditions = ["WHILE", "UNTIL"];
    match tokens {
        [name, rest @ ..] if name.kind == Kind::Symbol && assigns(rest) => {
            let keywords = [&conditions[..], &["TO", "BY", "FOR"]].concat();
            Instruction::Loop(Some(name), parted(&rest[1..], &keywords))
        }
        [word, rest @ ..] if word.is("FOREVER") => {
            Instruction::Loop(None, parted(rest, &conditions))
        }
        _ => Instruction::Loop(None, parted(tokens, &conditions)),
    }
}

fn call<'t, 'a>(name: &'t Token<'a>, arguments: Tokens<'t, 'a>) -> Instruction<'t, 'a> {
    Instruction::Call(name, parted(arguments, &[","]))
}

fn parse<'t, 'a>(tokens: Tokens<'t, 'a>) -> Instruction<'t, 'a> {
    let tokens = match tokens {
        [upper, rest @ ..] if upper.is("UPPER") => rest,
        _ => tokens,
    };
    let (value, template) = match tokens {
        [source, rest @ ..] if source.is("VALUE") => {
            let with = rest.iter().position(|token| token.is("WITH"));
            rest.split_at(with.unwrap_or(rest.len()))
        }
        [source, _, template @ ..] if source.is("VAR") => (&[][..], template),
        _ => (&[][..], tokens),
    };
    Instruction::Parse([vec![value], patterns(template)].concat(), template)
}

/// A template's hexadecimal and binary strings, which depend on the character set as terms do.
fn patterns<'t, 'a>(template: Tokens<'t, 'a>) -> Vec<Tokens<'t, 'a>> {
    let is_coded = |pair: &Tokens| {
        let (string, radix) = (&pair[0], &pair[1]);
        string.kind == Kind::String && radix.gap.is_empty() && (radix.is("X") || radix.is("B"))
    };
    template.windows(2).filter(is_coded).collect()
}

/// The runs of tokens between those of these words that are outside parentheses.
fn parted<'t, 'a>(tokens: Tokens<'t, 'a>, words: &[&str]) -> Vec<Tokens<'t, 'a>> {
    let mut depth = 0_usize;
    let parts = tokens.split(|token| {
        depth = (depth + usize::from(token.is("("))).saturating_sub(token.is(")").into());
        depth == 0 && words.iter().any(|word| token.is(word))
    });
    parts.collect()
}
