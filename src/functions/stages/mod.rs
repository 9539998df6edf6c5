//! The stages, which hand items on. Each has a file of its own.

super::listing::functions! {
    chunk: Chunk;
    chunk_by: ChunkBy;
    drop: DropFirst;
    drop_while: DropWhile;
    filter: Filter;
    flat_map: FlatMap;
    key_by: KeyBy;
    keys: Keys;
    map: Map;
    scan: Scan;
    sorted: Sorted;
    take: Take;
    take_while: TakeWhile;
    unique: Unique;
    with_key: WithKey;
}
