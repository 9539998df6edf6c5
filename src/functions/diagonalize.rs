//! `diagonalize`.

use super::parse::FUNCTION;
use crate::curried::arguments::{forward, only_argument};
use crate::curried::{errors, wrapper};
use crate::engine::{
    Args, Blueprint, Builtin, ErrorClass, Function, Inputs, Kind, Outcome, Param, Parameter, Signature, Type,
};

static DIAGONALIZE: Kind = wrapper("diagonalize", |function, args| {
    let (x, y) = nth_pair(index(function, args)?);
    forward(function.target(), Args::positional(&mut [(x as i64).into(), (y as i64).into()]))
});

#[inline(never)]
fn index(function: Function, args: Args) -> Outcome<u64> {
    let given = only_argument(function, args)?.into_dereferenced();
    let reject = |class, complaint| errors::bad_only_argument(class, function, &complaint);
    let n = given.coerce_to_int()?.ok_or_else(|| reject(ErrorClass::Type, errors::must_be_of_type("int", &given)))?;
    u64::try_from(n).map_err(|_| reject(ErrorClass::Value, errors::must_be_at_least(0)))
}

/// Inverts Cantor's pairing. A floating-point root would be wrong from about 2^53 on.
fn nth_pair(n: u64) -> (u64, u64) {
    let n = u128::from(n);
    let diagonal = ((8 * n + 1).isqrt() - 1) / 2;
    let y = n - diagonal * (diagonal + 1) / 2;
    ((diagonal - y) as u64, y as u64)
}

pub struct Diagonalize;

impl Builtin for Diagonalize {
    const NAME: &str = "diagonalize";
    const PARAMETERS: &[Parameter] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        let callee = inputs.callable(0)?;
        Ok(Blueprint::new(&DIAGONALIZE, Signature::of(&[Param::own("n", Type::Int)], 1, None))
            .build([callee], &[])
            .into())
    }
}
