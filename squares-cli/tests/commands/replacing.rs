//! `squares stream --output` over an old file, on every system.

use std::fs;

use crate::{bytes, command};

#[test]
fn each_name_of_a_file_gets_the_values_whether_they_are_more_or_fewer() {
    let directory = tempfile::tempdir().unwrap();
    let [first, second] = ["first", "second"].map(|name| directory.path().join(name));
    fs::write(&first, "precious, and of an odd length.").unwrap();
    fs::hard_link(&first, &second).unwrap();
    for count in [5000, 3, 0, 2] {
        let stream = format!("stream --seed {count} --count {count}");
        assert!(command(&stream).arg("--output").arg(&first).status().unwrap().success());
        assert!(fs::read(&second).unwrap() == bytes(&stream), "{count}");
        assert_eq!(fs::read_dir(&directory).unwrap().count(), 2);
    }
}
