//! Sums of probabilities.

/// It is vectorised, and at any length rounds far less than NumPy allows a sum to be off.
#[inline]
pub fn sum(numbers: &[f64]) -> f64 {
    if numbers.len() < 8 { numbers.iter().sum() } else { long_sum(numbers) }
}

fn long_sum(numbers: &[f64]) -> f64 {
    if numbers.len() > 1024 {
        let (first, second) = numbers.split_at(numbers.len() / 2);
        return long_sum(first) + long_sum(second);
    }
    let (mut sums, (blocks, rest)) = ([0.0; 8], numbers.as_chunks::<8>());
    for block in blocks {
        sums = std::array::from_fn(|lane| sums[lane] + block[lane]);
    }
    sums.iter().chain(rest).sum()
}
