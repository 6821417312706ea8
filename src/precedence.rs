//! Orders that keep precedences, by depth-first search (Tarjan, 1976).

/// The items with each after its predecessors and otherwise as numbered, or else a cycle that ends with its
/// first item.
pub(crate) fn topological_order<Before: Iterator<Item = usize>>(
    count: usize,
    predecessors: impl Fn(usize) -> Before,
) -> Result<Vec<usize>, Vec<usize>> {
    let (mut entered, mut done) = (vec![false; count], vec![false; count]);
    let mut order = Vec::new();
    for root in 0..count {
        let mut path = Vec::from_iter((!done[root]).then(|| (root, predecessors(root))));
        while let Some((item, waiting)) = path.last_mut() {
            entered[*item] = true;
            match waiting.find(|before| !done[*before]) {
                Some(before) if entered[before] => {
                    let cycle = path.iter().map(|step| step.0).skip_while(|item| *item != before);
                    return Err(Vec::from_iter(cycle.chain([before])).into_iter().rev().collect());
                }
                Some(before) => path.push((before, predecessors(before))),
                None => {
                    done[*item] = true;
                    order.extend(path.pop().map(|step| step.0));
                }
            }
        }
    }
    Ok(order)
}
