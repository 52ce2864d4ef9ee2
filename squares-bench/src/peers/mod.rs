//! Peers that are written or loaded here.

#[cfg(target_arch = "x86_64")]
pub mod aes;
pub mod mkl;
pub mod output;
pub mod philox;
#[cfg(target_arch = "x86_64")]
pub mod philox_avx2;
#[cfg(target_arch = "x86_64")]
pub mod philox_avx512;
#[cfg(target_arch = "x86_64")]
mod register;
pub mod textbook;
#[cfg(target_arch = "x86_64")]
pub mod xoshiro;

use anyhow::Result;

/// Checks the peers that are written here, and that this CPU can run, against their known answers.
pub fn check() -> Result<()> {
    philox::check()?;
    #[cfg(target_arch = "x86_64")]
    {
        aes::check()?;
        philox_avx2::check()?;
        philox_avx512::check()?;
        xoshiro::check()?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_peers_give_their_known_answers() {
        super::check().unwrap();
    }
}
