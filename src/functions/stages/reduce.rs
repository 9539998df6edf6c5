use crate::curried::stage::items;
use crate::engine::*;
use crate::functions::inputs::FUNCTION;

state! {
    pub struct Reduce {
        function: Callee,
        initial: Value,
    }
}

impl Builtin for Reduce {
    const NAME: &str = "reduce";
    const INPUTS: &[Input] = &[FUNCTION, Input::optional("initial", Type::Mixed, "null").sensitive()];

    fn run(inputs: Inputs) -> Outcome {
        let state = Self { function: inputs.callable(0)?, initial: inputs.value(1).clone() };
        Ok(Takes::values(Shape::ONE_VALUE).draft().build(state).into())
    }
}

impl Kind for Reduce {
    const NAME: &str = <Self as Builtin>::NAME;
    const PARAMETERS: Parameters<Self> = Parameters::Listed(|this| items::parameter(Some(&this.state().function), 1));

    fn call(this: This<Self>, args: Args) -> Outcome {
        let items = items::argument(this.function(), args)?;
        as_builtin(|| fold(this.state(), &items))
    }

    fn outline(this: This<'_, Self>) -> Outline<'_> {
        let Self { function, initial } = this.state();
        let initial = Shown::new(initial, Secrecy::of(function.signature().is_sensitive_at(0)));
        Outline::Wrapper(list([Part::Callee(function), Part::Value(initial)]))
    }
}

/// The carry is moved into each call, so the function is its only owner and can add to it in place.
#[inline(always)]
fn fold(Reduce { function, initial }: &Reduce, items: &Value) -> Outcome {
    let mut carry = initial.clone();
    let Some(mut cursor) = Cursor::over(items)? else { return Ok(carry) };
    function.repeat(
        #[inline(always)]
        |function| {
            while let Some(item) = cursor.next(false)? {
                carry = function.call([carry, item.value])?;
            }
            Ok(carry)
        },
    )
}
