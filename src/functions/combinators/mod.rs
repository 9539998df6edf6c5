//! The functions that wrap or make other functions, and exist in `Curry\` only. Each has a file of its own.

super::listing::functions! {
    always: Always;
    ary: Ary;
    constructor: Constructor;
    converge: Converge;
    flip: Flip;
    forget: Forget;
    identity: Identity;
    index: Index;
    junction: AllOf, AnyOf;
    memoize: Memoize;
    method: Method;
    negate: Negate;
    once: Once;
    pipe_while: PipeWhile;
    property: Property;
    tap: Tap;
    when: When;
}
