//! Outputs of the paper's listing, which agree with `randomgen`.

#[derive(Debug)]
pub struct Answer {
    pub key: u64,
    pub counter: u64,
    pub squares32: u32,
    pub squares64: u64,
}

pub fn all() -> Vec<Answer> {
    let hex = |text: &str| u64::from_str_radix(&text[2..], 16).unwrap();
    let answers: Vec<_> = (include_str!("known-answers.csv").lines().skip(1))
        .map(|line| {
            let fields: Vec<_> = line.split(',').collect();
            Answer {
                key: hex(fields[0]),
                counter: fields[1].parse().unwrap(),
                squares32: hex(fields[2]) as u32,
                squares64: hex(fields[3]),
            }
        })
        .collect();
    assert_eq!(answers.len(), 60);
    answers
}
