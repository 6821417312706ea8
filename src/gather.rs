//! Maps and sets from iterators. `collect` sorts the entries first, and compiles some kilobytes of sort for each use.

pub(crate) fn gather<Item, All: Default + Extend<Item>>(items: impl IntoIterator<Item = Item>) -> All {
    let mut all = All::default();
    all.extend(items);
    all
}
