//! `squares check` on files of keys, as people keep them.

use std::fs;
use std::io::Write;
use std::process::{Output, Stdio};

use squares_simd::Key;

use crate::{assert_fails, bytes, command, text};

const KEYS: [Key; 3] = [Key::derive(5, 0), Key::derive(5, 1), Key::derive(5, 2)];

/// `@1` to `@3` stand for the keys.
const FILES: [&str; 35] = [
    "@1\n@2\n@3",
    "\n\t@1,\n\t@2, // the second\n\t@3\n\n",
    "@1 @2\n@3\n",
    "@1, @2, @3\n",
    "# Schlüssel\n@1 # first\n#0x1234\n@2\n@3\n",
    "Keys of seed 12345678901234567890\nmade on 2026-12-19\n\n@1\n@2\n@3\n",
    "key\n\"@1\"\n\"@2\"\n\"@3\"\n",
    "1 @1\n2 @2\n3 @3\n",
    "Clés, run #3 (2026),,\n,,\nworker,key,note\n1,@1,\n,,\n2,@2,\"slow, \"\"old\"\"\"\n3,@3,http://x\n",
    "sep=;\nNr;Schlüssel;Gewicht\n1;@1;0,5\n2;@2;1,25\n;;\n3;@3;2\n",
    "2026-12-19\t\t\n#\tmade\tkey\n#1\t2026-12-19T10:00:00\t@1\n#2\t1766138400000\t@2\n#3\t\t@3\n",
    "n,key\n#N/A,@1\n#REF!,@2\n#DIV/0!,@3\n",
    "note,key\na\tb; c,@1\nd,@2\ne,@3\n",
    ",key\n0,@1\n1,@2\n2,@3\n",
    "seed,12345678901234567890\nkey,name\n=\"@1\",a (gpu)\n'@2,b #2\n@3,c\n",
    "[\"@1\",\"@2\",\"@3\"]",
    "{\n  \"seed\": 12345678901234567890,\n  \"keys\": [\"@1\", \"@2\",\n    \"@3\"],\n  \"n\": 3\n}\n",
    "[{\"id\": 1, \"key\": \"@1\"}, {\"id\": 2, \"key\": \"@2\"},\n{\"id\": 3, \"key\": \"@3\"}]",
    "#ifndef K\n#define K\n/* für\n * 0x1234 */\nconst uint64_t keys[3] =\n{\n  @1ULL, /* a */ @2ULL,\n  @3ULL\n};\n#endif\n",
    "#define N 3\nstatic uint64_t k[N] = { UINT64_C(@1),\n(uint64_t)@2, UINT64_C(@3) };",
    "#define FIRST @1\n#define SECOND @2\nconst uint64_t third = @3;\n",
    "namespace run {\nconstexpr int n = 3;\ninline constexpr std::array<std::uint64_t, 3> keys{{\n  @1u, @2u,\n  @3u}};\n}  // namespace\n",
    "extern \"C\" {\nconst uint64_t keys[][1] = {{@1}, {@2}, {@3}};\n}\n",
    "//! Don't edit.\n#[rustfmt::skip]\npub static KEYS: &'static [u64] = &[\n    @1_u64, // it's\n    @2,\n    @3 as u64,\n];\n",
    "const SEED: u64 = 0x2a;\nconst KEYS: [Key; 3] = [Key::from_raw(@1),\n Key::from_raw(@2), Key::from_raw(@3)];\n",
    "fn keys() -> Vec<u64> {\n    vec![@1, @2, @3]\n}\n",
    "\"\"\"The run's keys.\n\nNot 0x1234.\n\"\"\"\nimport numpy as np\nSEED = 5\nKEYS = np.array([\n    @1,  # één\n    @2, @3,\n], dtype=np.uint64)\n",
    "KEYS: tuple[int, ...] = (\n    '@1',\n    '@2',\n    '@3',\n)\nprint(KEYS[0])\n",
    "keys = [np.uint64(@1), np.uint64(@2), np.uint64(@3)]",
    "keys = {'a': @1, 'b': @2,\n 'c': @3}",
    "a = @1\nb = @2\nc = @3\n",
    "first = [@1]\nrest = [@2, @3]\n",
    "@1,@2,@3\n",
    "name,key,note\n\"two lines\",@1,\"\"\"a\"\",\n\nb\"\nx,@2, \"c, d\"\ny,@3,5\" disk\n",
    "files,key\n/*.bin,@1\n# by hand, later\n#tag,@2\n//host/*/,@3\n",
];

fn written(template: &str, keys: [String; 3]) -> String {
    (1..).zip(keys).fold(template.to_owned(), |text, (n, key)| text.replace(&format!("@{n}"), &key))
}

fn check(options: &str, input: &[u8]) -> (Option<i32>, String, String) {
    let mut command = command(format!("check {options}").trim());
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    // It may stop reading early.
    child.stdin.take().unwrap().write_all(input).ok();
    let Output { status, stdout, stderr } = child.wait_with_output().unwrap();
    (status.code(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

#[track_caller]
fn assert_reads(options: &str, input: &[u8]) {
    let expected = KEYS.map(|key| format!("{key}: strict: it keeps every rule\n")).concat();
    let shown = String::from_utf8_lossy(input);
    assert_eq!(check(options, input), (Some(0), expected, String::new()), "{shown}");
}

#[track_caller]
fn assert_refused(input: &str, cause: &str) {
    let (code, _, message) = check("", written(input, KEYS.map(|key| key.to_string())).as_bytes());
    assert!(code == Some(2) && message.contains(cause), "{input:.500}\n{code:?} {message}");
}

#[track_caller]
fn assert_accepted(template: &str) {
    assert_reads("", written(template, KEYS.map(|key| key.to_string())).as_bytes());
}

/// What gets the verdict "refused", in a file that is read to its end.
#[track_caller]
fn refused_in(template: &str) -> Vec<String> {
    let file = written(template, KEYS.map(|key| key.to_string()));
    let (code, verdicts, message) = check("", file.as_bytes());
    assert!(code == Some(2) && message.contains("keys refused"), "{file}\n{code:?} {message}");
    verdicts.lines().filter_map(|line| Some(line.split_once(": refused")?.0.to_owned())).collect()
}

#[test]
fn our_own_formats_check_as_the_same_keys_do_as_arguments() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("keys");
    let as_arguments = text(&format!("check {}", KEYS.map(|key| key.to_string()).join(" ")));
    for format in ["hex", "dec", "c", "rust", "json"] {
        let file = bytes(&format!("keys --seed 5 --count 3 --format {format}"));
        assert_reads("", &file);
        fs::write(&path, file).unwrap();
        let output = command("check --file").arg(&path).output().unwrap();
        assert_eq!((output.status.code(), output.stdout), (Some(0), as_arguments.clone().into()));
    }
    assert_fails(command("check --file").arg(path.with_extension("not")), 1, "cannot open");
}

#[test]
fn every_layout_is_read_in_every_spelling_encoding_and_line_ending() {
    for template in FILES {
        assert_reads("", written(template, KEYS.map(|key| key.get().to_string())).as_bytes());
        let file = written(template, KEYS.map(|key| key.to_string()));
        let (windows, marked) = (file.replace('\n', "\r\n"), format!("\u{feff}{file}"));
        for input in [
            file.replace('\n', "\r").into_bytes(),
            windows.chars().map(|c| c as u8).collect(),
            marked.clone().into_bytes(),
            windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        ] {
            assert_reads("", &input);
        }
    }
    let separated = KEYS.map(|key| format!("0X{:08X}'{:08X}", key.get() >> 32, key.get() as u32));
    assert_reads("", written("auto keys = {@1, @2, @3};", separated).as_bytes());
    let bare = KEYS.map(|key| format!("{:x}", key.get()));
    assert_reads("", written("n,key\n1,@1\n2,@2\n3,@3", bare).as_bytes());
}

#[test]
fn a_damaged_key_is_refused_by_its_line_wherever_it_stands() {
    let damages: [fn(&str) -> String; 5] = [
        |key| format!("{}O{}", &key[..5], &key[6..]),
        |key| key.replacen('0', "O", 1),
        |key| key[..17].to_owned(),
        |key| key[..4].to_owned(),
        |key| format!("{} {}", &key[..10], &key[10..]),
    ];
    for (template, damage) in
        FILES.into_iter().flat_map(|file| damages.map(|damage| (file, damage)))
    {
        for (place, key) in KEYS.iter().enumerate() {
            let mark = format!("@{}", place + 1);
            let line = 1 + template.lines().position(|line| line.contains(&mark)).unwrap();
            let damaged = template.replace(&mark, &damage(&key.to_string()));
            assert_refused(&damaged, &format!("line {line}"));
        }
    }
}

#[test]
fn nothing_that_could_be_a_key_is_skipped() {
    for (file, cause) in [
        ("42\n@2\n", "line 1"),
        ("@1\n\noops\n", "line 3"),
        ("@1\n#N/A\n", "line 2"),
        ("key\noops\n@2\n", "line 2"),
        ("name,key\nann,oops\nbob,@2\n", "line 2"),
        ("n,key\n1,@1\n2,\n", "line 3 has no key in column 2"),
        ("n,key\n1,1.49E+19\n2,@2\n", "line 2"),
        ("n;key\n1;@1\n2;@2;more\n", "line 3 has more columns"),
        ("keys = [\n42,\n@2]", "line 2"),
        ("keys = [@1,\noops]", "line 2"),
        ("keys = [@1,\n-@2]", "line 2"),
        ("array([@1,\n..., @3])", "line 2"),
        ("k[] = {UINT64_C(@1),\nUINT64_C(7)};", "line 2"),
        ("\nk[] = {\n@1,\n@2", "line 2: this list never ends"),
        ("@1\n/* @2\n@3\n", "line 2: this comment never ends"),
        ("", "has no keys"),
        ("worker,key\n", "has no keys"),
        ("// @1\n[\n]\n", "has no keys"),
    ] {
        assert_refused(file, cause);
    }
}

#[test]
fn one_row_of_keys_is_a_list() {
    for file in ["@1;@2;@3", "@1\t@2\t@3\n\n", "\"@1\",\"@2\",\"@3\"\n", "a,b,c\n@1,@2,@3\n"] {
        assert_accepted(file);
    }
    assert_eq!(refused_in("@1,0x0000000000000005,@3\n"), ["0x0000000000000005"]);
    assert_refused("@1,@2\n@3,7\n", "line 2: columns 1 and 2 could both");
}

#[test]
fn whatever_is_named_as_a_key_is_judged() {
    for (file, judged) in [
        (r#"[{"n": 0, "key": "@1"}, {"n": 1, "key": 12}]"#, &["12"][..]),
        (r#"{"key": null, "rngKey": "", "Key 2": true, "k": "@1"}"#, &["null", "", "true"]),
        ("{\"key\": 1.5}\n{\"key\": \"@1\"}\n{\"key\":\n-4}", &["1.5", "-4"]),
        (r#"{"k": "@1", "key": {}, "keys": [1, "x"]}"#, &["...}", "1", "x"]),
        (r#"{"note": "5\" /* #", "key": 12, "k": "@1", "end": "*/"}"#, &["12"]),
        (r#"{"keys": {"count": 2, "kicks": "@1", "noise": 12}}"#, &["12"]),
        ("#define KEY_A 1999\n#define KEY_B @1\n#  define KEY_H (12)\n", &["1999", "12"]),
        ("extern \"C\" {\n#define KEY \\\n 12\nuint64_t k = @1;\n}", &["12"]),
        ("const uint64_t key0 =\n  UINT64_C(12), key1 = @1, key2 = (uint64_t)5;", &["12", "5"]),
        ("W w[] = {{.key = @1}, {.key = 12}};\nuint64_t key{5ULL};", &["12", "5ULL"]),
        ("const KEY: Key = Key::from_raw(12);\nconst K: u64 = @1;", &["12"]),
        ("static W: [W; 2] = [W { n: 0, key: @1 }, W { n: 1, key: 12u64 }];", &["12u64"]),
        ("KEYS: list[int] = [1, 2]\nK = @1\nkey = SEED\nkey = now()", &["1", "2", "SEED", "...)"]),
        ("KEY_A = @1\nKEY_B = KEY_A + 2\nKEY_C = YOUR_KEY\n", &["+", "2", "YOUR_KEY"]),
        ("KEYS = @1, 12\nrun = {'in': 'a/*#', 'key': 5}\nrng(key=6)", &["12", "5", "6"]),
        ("name,key\nseed,12\nann,no key\nbob,@1\n", &["12", "no key"]),
        ("rate,key\nlr=0.1,@1\nlr=(0.2),12\n", &["12"]),
        ("class Run {\npublic:\n  static const u key = 12;\n  static const u k = @1;\n};", &["12"]),
        ("key: 12\nkey: @1\n", &["12"]),
        ("seed = 12345678901234567890\n@1\n12\n", &["12"]),
        ("KEYS = dict(kicks=@1, noise=12)", &["12"]),
        ("ann,12\nbob,@1\n", &["12"]),
    ] {
        assert_eq!(refused_in(file), judged, "{file}");
    }
    assert_refused("id,key\n@1,12\n", "columns 1 and 2 could both");
    assert_refused("key a,key b\n@1,12\n", "columns 1 and 2 could both");
    assert_refused("KEY_A = @1\nKEY_B =", "has no value");
}

#[test]
fn what_is_only_about_keys_is_passed_over() {
    for file in [
        "#define RUN_KEYS_H 1\n#define N_KEYS 3\n#define KEY(x) x##ULL\nu keys[] = {@1, @2, @3};",
        "using Key = uint64_t;\nKey keys[] = {[0] = @1, [1] = @2, [2] = @3};\nint key_bits = 64;",
        r#"{"keyCount": 3, "key_format": "hex", "monkey": 1, "keys": ["@1", "@2", "@3"]}"#,
        r#"{"keys": [{"rank": 0, "hex": "@1"}, {"rank": 1, "hex": "@2"}, {"key": "@3"}]}"#,
        "struct W { key: u64, keys: [u64; 3] }\nconst KEYS: [u64; 3] = [@1, @2, @3];",
        "const K: [u64; 3] = [@1, @2, @3];\nconst ROOT_KEY: Key = Key::from_seed(42).child(1);",
        "KEY_A = @1\nKEYS = [KEY_A, @2, @3]\nkey = KEYS[rank]\nif key == 0: sorted(x, key=len)",
        "keys = []\nkeys = np.array([@1, @2, @3]).reshape(3, 1)\n# define keys here\n",
        "const KEY: Key = match Key::new(@1) { Ok(k) => k, _ => panic!() };\nlet k = [@2, @3];",
        "Key list, run 3\n1,@1\n2,@2\n3,@3\n",
        "\"key\"\n\"1\",\"@1\"\n\"2\",\"@2\"\n\"3\",\"@3\"\n",
        "@1/* first */\n@2\n@3\n",
        "Keys: 3\n@1\n@2\n@3\n",
        "Squares keys, run 3\n1,@1\n2,@2\n3,@3\n",
        "key,key index\n@1,0\n# @1,9\n@2,1\n@3,2\n",
        ",0\n0,@1\n1,@2\n2,@3\n",
    ] {
        assert_accepted(file);
    }
}

#[test]
fn a_cell_may_span_lines_and_holds_no_comment() {
    for file in [
        "who,key\n\"one\ntwo\",0x5\nann,@1\n",
        "\"one\ntwo\";\"three\nfour\";0x5\nann;bob;@1\n",
        "\"who\nruns it\",key\nann,0x5\nbob,@1\n",
        "key,in\n@1,a/*.dat\n0x5,b/*/\n",
        "a/*.dat,@1\nb,0x5\nc/*/,@2\n",
        "1 @1 a/*.dat\n2 0x5 b/*/\n",
        "tag,key\n#red,0x5\nblue,@1\n",
        "tag,key\nblue,@1\n// red,0x5\n",
        "tag,key\n\"\"\"a\"\" b\",0x5\n'''c,@1\n",
    ] {
        assert_eq!(refused_in(file), ["0x5"], "{file}");
    }
    assert_eq!(refused_in("n,key\n1,@1\n2,#5 x\n"), ["#5 x"]);
    assert_refused("who,key\n\"one\ntwo\",0x5\nann,@1\n", ": line 3");
    for rest in ["", "3,@2,\"late\"\n", "3,@2,5\" disk\n"] {
        let file = format!("n,key,note\n1,@1,\"slow\n2,0x5,\n{rest}");
        assert_refused(&file, "line 2: this quote never ends");
    }
}

/// No clock is read: work that grew with the square of these lines would take many minutes.
#[test]
fn a_long_line_of_marks_is_read_to_its_end() {
    for marks in ["#", "\"", "\\\"", "-"] {
        let line = marks.repeat(100_000);
        assert_refused(&format!("x{line}\n"), "standard input");
    }
}

#[test]
fn of_two_columns_of_keys_the_user_chooses() {
    let table = "n,old key,new key\n1,@3,@1\n2,@1,@2\n3,@2,@3\n";
    for file in [table, "@1,@2\n@2,@3\n", "a,b\n@1,\n@2,@3\n"] {
        assert_refused(file, "could both be the keys");
    }
    let file = written(table, KEYS.map(|key| key.to_string()));
    assert_reads("--column 3", file.as_bytes());
    assert_reads("--column NEW", file.replace("new key", "new").as_bytes());
    assert!(check("--column other", file.as_bytes()).2.contains("no column is named"));
}

#[test]
fn binary_data_and_what_is_beyond_a_limit_are_refused() {
    assert_refused("@1\n\x7fELF\x02\x01", "line 2: this is binary");
    assert_refused(&format!("@1\n{}", "7".repeat(2 << 20)), "line 2 is longer than the limit");
    assert_refused(&"[".repeat(200), "brackets are open");
    let long = format!("0x{}{:x}", "0".repeat(1000), KEYS[0].get());
    let (code, verdict, _) = check("", long.as_bytes());
    assert!(code == Some(2) && verdict.contains("over 100 characters") && verdict.len() < 300);
    #[cfg(unix)]
    assert_fails(&mut command("check --file /dev/zero"), 2, "binary");
}
