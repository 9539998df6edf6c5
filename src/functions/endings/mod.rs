//! The endings, which read their items at once and give one result.

super::listing::functions! {
    all: All;
    any: Any;
    first: First;
    group_by: GroupBy;
    reduce: Reduce;
    summary: Summary;
    to_array: ToArray;
    to_list: ToList;
}
