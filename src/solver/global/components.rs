//! Strongly connected components by Tarjan's depth-first search, without recursion.

const NONE: usize = usize::MAX;

/// A label for each node, the same for those that can reach one another.
pub fn strong_components(successors: &[Vec<usize>]) -> Vec<usize> {
    let count = successors.len();
    let (mut times, mut lowest, mut labels) =
        (vec![NONE; count], vec![0; count], vec![NONE; count]);
    let (mut unlabelled, mut path, mut time) = (vec![], vec![], 0);
    for root in 0..count {
        if times[root] == NONE {
            path.push((root, successors[root].iter()));
        }
        while let Some((node, rest)) = path.last_mut() {
            let node = *node;
            if times[node] == NONE {
                (times[node], lowest[node]) = (time, time);
                time += 1;
                unlabelled.push(node);
            }
            match rest.next() {
                Some(&next) if times[next] == NONE => path.push((next, successors[next].iter())),
                Some(&next) if labels[next] == NONE => lowest[node] = lowest[node].min(times[next]),
                Some(_) => {}
                None => {
                    path.pop();
                    while lowest[node] == times[node] && labels[node] == NONE {
                        unlabelled.pop().into_iter().for_each(|member| labels[member] = node);
                    }
                    if let Some(&(parent, _)) = path.last() {
                        lowest[parent] = lowest[parent].min(lowest[node]);
                    }
                }
            }
        }
    }
    labels
}
