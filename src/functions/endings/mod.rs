//! The endings, which read their items at once and give one result.

super::listing::functions! {
    all: All;
    any: Any;
    average: Average;
    counted: Counted;
    each: Each;
    extremes: Minimum, Maximum, MinimumBy, MaximumBy;
    first: First;
    group_by: GroupBy;
    joined: Joined;
    last: Last;
    reduce: Reduce;
    sum: Sum;
    summary: Summary;
    to_array: ToArray;
    to_list: ToList;
}
