//! What `with_key()` returns. A stage passes the key to such a callback, and anywhere else it acts as its target.

use crate::curried::arguments::call_target;
use crate::engine::{Args, Callee, Kind, Outcome, Returns, This, state};

state! {
    pub struct WithKey {
        pub target: Callee,
    }
}

impl Kind for WithKey {
    const NAME: &str = "with_key";

    fn call(this: This<Self>, args: Args) -> Outcome {
        call_target(this.function(), &this.target, args)
    }

    fn returns(&self) -> Returns<'_> {
        Returns::Of(&self.target)
    }
}
