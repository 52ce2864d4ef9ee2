//! Outputs of the paper's listing, which agree with `randomgen`.

use squares_catalogue::vectors::{Word, vectors};

pub fn all() -> &'static [Word] {
    assert_eq!(vectors().words.len(), 60);
    &vectors().words
}
