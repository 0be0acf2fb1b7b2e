//! Random expressions over the reference's tables, with each operand in any of its forms.

use std::ops::RangeInclusive;
use std::sync::Arc;

use conform_reference::advantage::Type;
use conform_reference::expression::{Expression, Head, Operator};
use conform_runner::protocol::{Hello, Request};
use conform_runner::{Declaration, Dialect, Setting, Settings, Value, Vars};
use fastrand::Rng;

use super::advantage::{Advantage, ordinary};
use super::extended;
use super::random::{Operand, Random, Values};
use super::rexx::Rexx;
use super::sample::{Sample, parts_of_kind};
use super::write::{self, LONGEST_TOKEN};

/// How many lots a variable's spelling is drawn from.
const SPELLINGS: usize = 16;

const EVERY_LEVEL: RangeInclusive<u8> = 0..=u8::MAX;

struct Generator<'a> {
    rng: &'a mut Rng,
    values: Box<dyn Values>,
    /// It gains the variables.
    request: Request,
    is_rexx: bool,
    is_full: bool,
    alias: &'static str,
    is_adt: bool,
    /// Whether most operands are variables, so that they meet each other and are read again.
    favours_variables: bool,
    /// Most variables are spelt in this way, so that like forms meet.
    usual_spelling: usize,
}

/// A sample that uses only what `hello` offers; `None` if this draw came to nothing.
pub(crate) fn random_sample(rng: &mut Rng, dialect: Dialect, hello: &Hello) -> Option<Sample> {
    let mut settings = Vec::new();
    // The library is no setting of a sample's: it follows from what the sample uses.
    for (option, _) in dialect.options().filter(|(option, _)| *option != "library") {
        let offered = hello.offered(dialect, option);
        let (first, any) = (*offered.first()?, rng.one_of(&offered));
        settings.push((option, Setting::Text(rng.one_of(&[first, any]).to_owned())));
    }
    // An ADT table is always ANSI.
    let text = |name, value: &str| (name, Setting::Text(value.to_owned()));
    let is_adt = settings.contains(&text("table", "adt"));
    if is_adt && hello.offered(dialect, "collation").contains(&"ansi") {
        settings.push(text("collation", "ansi"));
    }
    let is_full = hello.offered(dialect, "library").contains(&"full");
    let values: Box<dyn Values> = match dialect {
        Dialect::Rexx => Box::new(Rexx::new(rng.fork(), is_full, &mut settings)),
        _ => Box::new(Advantage::new(rng.fork(), is_full, &mut settings)),
    };
    let (unset, is_renamed) = (
        Settings::default(),
        settings.contains(&text("alias", "CUST")),
    );
    let mut generator = Generator {
        values,
        request: Request::new(String::new(), dialect, String::new(), &unset, Vars::new()),
        is_rexx: dialect == Dialect::Rexx,
        is_full,
        alias: if is_renamed { "CUST" } else { "T" },
        is_adt,
        favours_variables: rng.percent(25),
        usual_spelling: rng.below(SPELLINGS),
        rng,
    };
    if hello.offered(dialect, "library").contains(&"extended") && generator.rng.percent(35) {
        settings.retain(|(name, _)| !["recno", "deleted"].contains(name));
        return extended::sample(generator.rng, generator.request, settings);
    }
    if dialect == Dialect::Advantage && is_full && generator.rng.percent(20) {
        let sample = ordinary::sample(generator.rng, generator.request, &settings)?;
        return Some(with_used(&sample, settings));
    }
    let result = generator.values.result();
    // Mostly few levels, so that one bug seldom covers another.
    let depth = generator.rng.one_of(&[1, 1, 1, 1, 2, 2, 2, 3]);
    let tree = match generator.rng.below(20) {
        // Left to chance, few expressions would turn on precedence, and those would be long.
        0..=3 => generator.unparenthesised(result, EVERY_LEVEL, 2, false),
        4 => generator.unparenthesised(result, EVERY_LEVEL, depth + 1, true),
        5 => generator.read_after_use(result),
        _ => generator.operation(result, depth),
    };
    Some(with_used(&Sample::new(tree?, generator.request), settings))
}

/// The record's settings cost an adapter a new table, so a sample has them only if it reads them.
fn with_used(sample: &Sample, mut settings: Vec<(&str, Setting)>) -> Sample {
    let is_read = |name: &str| sample.request.expr.contains(&name.to_ascii_uppercase());
    settings.retain(|(name, _)| !["recno", "deleted"].contains(name) || is_read(name));
    sample.with_settings(settings)
}

impl Generator<'_> {
    fn operation(&mut self, result: Type, depth: usize) -> Option<Expression> {
        let Some((name, arguments)) = self.values.call(result) else {
            let (operator, takes) = self.operator(result, EVERY_LEVEL)?;
            return self.apply(operator, takes, depth);
        };
        let arguments = arguments.into_iter().map(|it| self.operand(it, depth - 1));
        let mut call = Expression::new(Head::Call, name, arguments.collect::<Option<Vec<_>>>()?);
        if self.is_rexx && self.rng.percent(10) {
            call.text.make_ascii_lowercase();
        }
        Some(call)
    }

    /// So many operators that precedence alone puts in order. In a run, all have one level.
    fn unparenthesised(
        &mut self,
        result: Type,
        levels: RangeInclusive<u8>,
        count: usize,
        is_run: bool,
    ) -> Option<Expression> {
        let (operator, takes) = self.operator(result, levels)?;
        let mut tree = self.apply(operator, takes, 1)?;
        if count > 1 {
            let index = self.rng.below(if is_run { 1 } else { takes.len() });
            // Neighbouring levels are the likeliest to be confused.
            let (level, above) = (operator.level, self.rng.one_of(&[1, 1, u8::MAX]));
            let tightest = level.saturating_add(if is_run { 0 } else { above });
            let (of, levels) = (
                self.standing_for(takes[index]),
                level + index as u8..=tightest,
            );
            tree.operands[index] = self.unparenthesised(of, levels, count - 1, is_run)?;
        }
        Some(tree)
    }

    /// An operation, and then one of its variables, which it may have overwritten.
    fn read_after_use(&mut self, result: Type) -> Option<Expression> {
        self.favours_variables = true;
        let (operator, takes) = self.operator(result, EVERY_LEVEL)?;
        let of = self.standing_for(takes[0]);
        let used = self.operation(of, 1)?;
        let again = self
            .rng
            .among(parts_of_kind(&used, Head::Variable))?
            .clone();
        (takes.len() == 2).then(|| write::operation(operator, [used, again]))
    }

    /// Where REXX takes a string, any result will do.
    fn standing_for(&mut self, of: Type) -> Type {
        let is_any = self.is_rexx && of == Type::String;
        if is_any { self.values.result() } else { of }
    }

    fn operator(
        &mut self,
        result: Type,
        levels: RangeInclusive<u8>,
    ) -> Option<(&'static Operator, &'static [Type])> {
        let gives = |it: &&(Vec<Type>, Type)| it.1 == result;
        let fits = |it: &&Operator| {
            levels.contains(&it.level) && it.signatures.iter().any(|it| gives(&it))
        };
        let operators = write::operators(self.request.dialect).iter().filter(fits);
        // The many comparisons share one rule, so the others come up more often.
        let weight = |it: &Operator| if it.family == it.name { 2 } else { 1 };
        let operators = operators.flat_map(|it| vec![it; weight(it)]);
        let operator = self.rng.among(operators)?;
        // The first types, which are strings if it takes any, have the most rules.
        let choices = if self.rng.percent(50) { 1 } else { usize::MAX };
        let signatures = operator.signatures.iter().filter(gives).take(choices);
        Some((operator, &self.rng.among(signatures)?.0))
    }

    fn apply(
        &mut self,
        operator: &'static Operator,
        takes: &[Type],
        depth: usize,
    ) -> Option<Expression> {
        let operands = self.values.operands(operator, takes).into_iter();
        let operands: Option<Vec<_>> = operands.map(|it| self.operand(it, depth - 1)).collect();
        Some(Expression::new(
            Head::Operator(operator),
            self.spelling(operator),
            operands?,
        ))
    }

    fn spelling(&mut self, operator: &Operator) -> String {
        let any = self.rng.one_of(&operator.spellings);
        let chosen = self.rng.one_of(&[operator.spellings[0], any, any]);
        let mut text = write::spaced(operator, chosen);
        if self.rng.percent(12) {
            text = text.replace('\\', "¬");
        }
        let (signs, is_spaced) = (text.trim(), text.ends_with(' '));
        let second = signs.char_indices().nth(1).map(|it| signs.split_at(it.0));
        match (self.rng.below(400), second) {
            (0, _) if is_spaced => text + "(",
            (1..=40, _) if !signs.is_empty() && !signs.contains(char::is_alphabetic) => {
                signs.to_owned()
            }
            _ if !self.is_rexx => text,
            (41..=52, Some((first, rest))) => {
                format!(" {first}{}{rest} ", self.rng.listed(" |/**/"))
            }
            (53..=70, _) if is_spaced => text + &self.rng.listed("/* ' */|/*/**/ */| "),
            (53..=90, _) if text.is_empty() => "/**/".to_owned(),
            _ => text,
        }
    }

    fn operand(&mut self, operand: Operand, depth: usize) -> Option<Expression> {
        let (mut tree, chance_of_parentheses) = match operand {
            Operand::Omitted => return Some(Expression::new(Head::Omitted, "", [])),
            Operand::Any(of, _) if depth > 0 && self.rng.percent(60) => {
                (self.operation(of, depth)?, 15)
            }
            Operand::Any(_, value) if self.favours_variables => (self.read_again(value), 25),
            Operand::Just(value) if self.favours_variables && self.rng.percent(70) => {
                (self.variable(value), 25)
            }
            Operand::Field(value) => (self.variable(value), 2),

            Operand::Any(_, value) | Operand::Just(value) if self.rng.percent(18) => {
                (self.computed(value)?, 0)
            }
            Operand::Any(_, value) | Operand::Just(value) => (self.leaf(value)?, 2),
        };
        tree.parentheses = self.rng.percent(chance_of_parentheses).into();
        Some(tree)
    }

    /// An operation that gives this very value, so that it still suits its place.
    fn computed(&mut self, value: Value) -> Option<Expression> {
        let dialect = self.request.dialect;
        let whole = write::plain_literal(dialect, &value).and_then(|it| it.parse::<u8>().ok());
        let call = |name, arguments: Vec<_>| Some(Expression::new(Head::Call, name, arguments));
        match (whole, &value, self.rng.below(10)) {
            (Some(whole), _, 0..=2) => {
                let text = self.leaf(Value::String("a".repeat(whole.into())))?;
                call(if self.is_rexx { "LENGTH" } else { "LEN" }, vec![text])
            }
            (Some(whole), _, 3..=8) => {
                let less = (i32::from(whole) - 1).to_string();
                let less = self.variable(Value::parse(value.type_of().name(), &less).ok()?);
                write::named(dialect, "addition", [less, write::literal("1")])
            }
            // An engine that cuts a string in place may read on into what it cut off.
            (_, Value::String(text), 0..=2) => {
                let longer = Value::String(format!("{text}{}", self.rng.character()));
                let [start, length] =
                    [1, text.chars().count()].map(|it| write::literal(it.to_string()));
                call("SUBSTR", vec![self.leaf(longer)?, start, length])
            }
            (_, Value::String(text), 3..=4) => {
                let longer = self.leaf(Value::String(format!("a{text}")))?;
                call("SUBSTR", vec![longer, write::literal("2")])
            }
            _ => self.leaf(value),
        }
    }

    fn leaf(&mut self, value: Value) -> Option<Expression> {
        let dialect = self.request.dialect;
        let plain = write::plain_literal(dialect, &value);
        Some(match (self.rng.below(50), plain, &value) {
            (0..=4, ..) | (_, None, _) => self.variable(value),
            (5..=8, Some(plain), _) => {
                let other = self.rng.among(write::other_literals(dialect, &value));
                write::literal(other.unwrap_or(plain))
            }
            (9..=30, _, Value::String(text)) if self.is_rexx && text.starts_with('-') => {
                let magnitude = write::leaf(&mut self.request, Value::String(text[1..].to_owned()));
                write::named(dialect, "prefix minus", [magnitude])?
            }
            (_, Some(plain), _) => write::literal(plain),
        })
    }

    /// Often a variable of the value's type that the expression has read already.
    fn read_again(&mut self, value: Value) -> Expression {
        let held = self.request.vars.iter();
        let alike = held.filter(|(_, held)| held.type_of() == value.type_of());
        match self.rng.among(alike).filter(|_| self.rng.percent(60)) {
            Some((name, _)) => self.mention(name.clone()),
            None => self.variable(value),
        }
    }

    fn variable(&mut self, value: Value) -> Expression {
        let longest = match (self.is_rexx, self.is_adt) {
            (true, _) => self.rng.one_of(&[32, 33, 128, LONGEST_TOKEN - 2]),
            (false, true) => 128,
            (false, false) => 10,
        };
        let functions = || write::function_names(self.request.dialect);
        let name = match self.rng.below(40) {
            0..=1 => self.rng.among(functions()).map(str::to_owned),
            2 => Some(format!("{:P>longest$}", self.request.vars.len() % 10)),
            3..=4 if self.is_full && self.is_adt => Some(self.rng.listed("DUE ON|DUE ON DAY")),
            _ => None,
        };
        let name = name.filter(|name| self.is_rexx || name.len() <= longest);
        let name = write::variable(&mut self.request, name, value.clone()).text;
        if let Value::Number(number) = value
            && self.is_full
            && self.rng.percent(75)
        {
            let own = number.to_string().split('.').nth(1).map_or(0, str::len);
            let decimals = own.max(self.rng.below(3));
            let sign = usize::from(self.is_adt && number >= 0.0);
            let width = format!("{number:.decimals$}").len() + sign + self.rng.below(4);
            if let (Ok(width @ ..20), Ok(decimals)) = (u8::try_from(width), u8::try_from(decimals))
            {
                let declarations = Arc::make_mut(&mut self.request.declarations);
                declarations.insert(name.clone(), Declaration { width, decimals });
            }
        }
        self.mention(name)
    }

    /// A variable's name, in one of its spellings.
    fn mention(&mut self, name: String) -> Expression {
        let (any, usual) = (self.rng.below(SPELLINGS), self.usual_spelling);
        let text = match (self.is_rexx, self.rng.one_of(&[any, usual, usual])) {
            (true, 0..=2) => name.to_lowercase(),
            (true, 3) => format!("T.{name}"),
            (false, 0..=3) => format!("{}->{name}", self.alias),
            (false, 4..=6) => format!("{}.{name}", self.alias),
            (false, 7) => format!("{}->{name}", self.rng.listed("OTHER|FIELD|_FIELD")),
            _ => name,
        };
        Expression::new(Head::Variable, text, [])
    }
}
