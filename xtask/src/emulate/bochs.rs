//! Runs one Linux program on Bochs' Cannon Lake CPU. qemu has no AVX-512.
//!
//! Bochs emulates a whole PC, so the program goes on a bootable CD with Debian's kernel, and its
//! output comes back over the serial port.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use xshell::{Shell, cmd};

use crate::project;
use crate::system::System;

const ISOLINUX: &str = "/usr/lib/ISOLINUX/isolinux.bin";
const LDLINUX: &str = "/usr/lib/syslinux/modules/bios/ldlinux.c32";
const BIOS: &str = "/usr/share/bochs/BIOS-bochs-latest";
const VGA_BIOS: &str = "/usr/share/bochs/VGABIOS-lgpl-latest";
const SECONDS_ALLOWED: &str = "1800";

const START_MARK: &str = "guest starts";
const STATUS_MARK: &str = "guest's status: ";

const KERNEL_OPTIONS: [&str; 4] = [
    "console=ttyS0,115200 quiet",
    // Linux distrusts the save-area sizes that Bochs reports for these, and would switch AVX off.
    "clearcpuid=xsaves,xsavec,pku",
    // When init ends, this makes a triple fault, on which Bochs quits.
    "panic=-1 reboot=triple",
    // A quicker boot.
    "mitigations=off nokaslr cryptomgr.notests initcall_blacklist=ftrace_check_for_weak_functions",
];

fn kernel_dir() -> Result<PathBuf> {
    Ok(project::tool_cache()?.join("linux"))
}

pub fn prepare(sh: &Shell, system: &System) -> Result<()> {
    let needs = [
        ("bochs-bin", "bochs"),
        ("Bochs' text display", "bochs-term"),
        (BIOS, "bochsbios"),
        (VGA_BIOS, "vgabios"),
        (ISOLINUX, "isolinux"),
        (LDLINUX, "syslinux-common"),
        ("genisoimage", "genisoimage"),
        ("cpio", "cpio"),
    ];
    system.require(sh, &needs)?;
    if !kernel_dir()?.exists() {
        let kernel = system.dependency(sh, "linux-image-cloud-amd64", "linux-image-")?;
        system.unpack(sh, &[&kernel], &kernel_dir()?)?;
    }
    Ok(())
}

pub fn run(program: &Path) -> Result<()> {
    let sh = &Shell::new()?;
    let program = sh.current_dir().join(program);
    let work = sh.create_temp_dir()?;
    sh.change_dir(work.path());
    make_initrd(sh, &program)?;
    make_cd(sh)?;

    let settings = [
        "cpu: model=corei3_cnl, ips=50000000, reset_on_triple_fault=0",
        "megs: 256",
        &format!("romimage: file={BIOS}, options=fastboot"),
        &format!("vgaromimage: file={VGA_BIOS}"),
        "ata0-master: type=cdrom, path=cd.iso, status=inserted",
        "boot: cdrom",
        "com1: enabled=1, mode=file, dev=serial.txt",
        "display_library: term",
        "sound: driver=dummy",
        "panic: action=fatal",
    ];
    sh.write_file("settings", settings.join("\n") + "\n")?;
    // Debian's Bochs starts in its debugger.
    sh.write_file("debugger", "continue\nquit\n")?;
    let bochs = cmd!(sh, "timeout -s KILL {SECONDS_ALLOWED} bochs-bin -q -f settings -rc debugger")
        .env("TERM", "vt100")
        .stdin("")
        .ignore_status()
        .output()?;

    let serial = sh.read_file("serial.txt").unwrap_or_default().replace('\r', "");
    let (output, status) = (serial.split_once(START_MARK))
        .and_then(|(_, rest)| rest.split_once(STATUS_MARK))
        .with_context(|| {
            format!(
                "the guest did not finish:\n{}\n{serial}",
                String::from_utf8_lossy(&bochs.stderr)
            )
        })?;
    print!("{output}");
    let status = status.lines().next().unwrap_or_default();
    ensure!(status == "0", "the program ended with status {status}");
    Ok(())
}

/// The guest's whole file system: the program, a shell to start it, and their libraries.
fn make_initrd(sh: &Shell, program: &Path) -> Result<()> {
    sh.create_dir("root")?;
    for (from, name) in
        [(program, "program"), (Path::new("/bin/sh"), "sh"), (Path::new("/bin/stty"), "stty")]
    {
        cmd!(sh, "strip -o root/{name} {from}").quiet().run()?;
        let libraries = cmd!(sh, "ldd {from}").read()?;
        let libraries = libraries.split_whitespace().filter(|word| word.starts_with('/'));
        cmd!(sh, "cp --dereference --parents {libraries...} root").quiet().run()?;
    }
    let required = sh.var("SQUARES_REQUIRE").unwrap_or_default();
    // Setting the terminal waits until the port has sent everything.
    let script = format!(
        "#!/sh\necho '{START_MARK}'\nSQUARES_REQUIRE='{required}' /program --color never\n\
         echo \"{STATUS_MARK}$?\"\n/stty sane\n"
    );
    sh.write_file("root/init", script)?;
    cmd!(sh, "chmod +x root/init").quiet().run()?;

    let _in_root = sh.push_dir("root");
    let files = cmd!(sh, "find .").read()?;
    let archive = cmd!(sh, "cpio --create --format newc").stdin(files + "\n").output()?.stdout;
    Ok(sh.write_file("../cd/initrd", archive)?)
}

fn make_cd(sh: &Shell) -> Result<()> {
    let kernel = (sh.read_dir(kernel_dir()?.join("boot"))?.into_iter())
        .find(|path| {
            path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"vmlinuz"))
        })
        .context("the kernel's package has no vmlinuz")?;
    sh.copy_file(kernel, "cd/vmlinuz")?;
    sh.copy_file(ISOLINUX, "cd")?;
    sh.copy_file(LDLINUX, "cd")?;
    let options = KERNEL_OPTIONS.join(" ");
    sh.write_file("cd/isolinux.cfg", format!("default vmlinuz initrd=initrd {options}\n"))?;
    let bootable =
        ["-b", "isolinux.bin", "-no-emul-boot", "-boot-load-size", "4", "-boot-info-table"];
    Ok(cmd!(sh, "genisoimage -quiet {bootable...} -o cd.iso cd").quiet().run()?)
}
