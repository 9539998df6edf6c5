//! `diagonalize`.

use super::inputs::FUNCTION;
use crate::curried::arguments::only_value;
use crate::curried::errors;
use crate::engine::{
    Args, Builtin, Callee, ErrorClass, Function, Input, Inputs, Kind, Listed, Outcome, Param, Parameters, Returns,
    Shape, Takes, This, Type, state,
};

state! {
    pub struct Diagonalize {
        target: Callee,
    }
}

impl Builtin for Diagonalize {
    const NAME: &str = "diagonalize";
    const INPUTS: &[Input] = &[FUNCTION];

    fn run(inputs: Inputs) -> Outcome {
        Takes::values(Shape::ONE_VALUE).create(Self { target: inputs.callable(0)? })
    }
}

impl Kind for Diagonalize {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|_| Listed::own([Param::own("n", Type::Int)], None));

    fn call(this: This<Self>, args: Args) -> Outcome {
        let purpose = args.purpose;
        let (x, y) = nth_pair(index(this.function(), args)?);
        this.target.call_placed(Args::positional(&mut [(x as i64).into(), (y as i64).into()], purpose))
    }

    fn returns(&self) -> Returns<'_> {
        Returns::OfCall(&self.target, 2)
    }
}

#[inline(never)]
fn index(function: Function, args: Args) -> Outcome<u64> {
    let given = only_value(function, args)?;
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
