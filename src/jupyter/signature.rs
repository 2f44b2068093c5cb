//! Signing messages, and telling genuine ones from forged or replayed ones.

use bytes::Bytes;
use hmac::{Hmac, KeyInit, Mac};
use sha2::{Sha224, Sha256, Sha384, Sha512};
use std::collections::HashSet;

pub const DEFAULT_SCHEME: &str = "hmac-sha256";
/// At least so many of the latest signatures are remembered.
const REPLAY_MEMORY: usize = 1 << 14;

#[derive(Clone)]
pub struct Signer {
    key: Vec<u8>,
    code: fn(&[u8], &[Bytes]) -> Vec<u8>,
}

fn code<M: Mac + KeyInit>(key: &[u8], parts: &[Bytes]) -> Vec<u8> {
    let mut mac = M::new_from_slice(key).expect("HMAC takes a key of any length");
    parts.iter().for_each(|part| mac.update(part));
    mac.finalize().into_bytes().to_vec()
}

impl Signer {
    pub fn new(scheme: &str, key: &str) -> Result<Signer, String> {
        let code = match scheme {
            "hmac-sha224" => code::<Hmac<Sha224>>,
            "hmac-sha384" => code::<Hmac<Sha384>>,
            "hmac-sha512" => code::<Hmac<Sha512>>,
            _ if scheme == DEFAULT_SCHEME || key.is_empty() => code::<Hmac<Sha256>>,
            _ => {
                return Err(format!(
                    "the signature scheme {scheme:?} is not supported; \
                     use hmac-sha256, hmac-sha224, hmac-sha384 or hmac-sha512"
                ));
            }
        };
        Ok(Signer { key: key.into(), code })
    }

    /// The protocol turns signing off with an empty key.
    pub fn sign(&self, parts: &[Bytes]) -> String {
        if self.key.is_empty() { String::new() } else { hex::encode((self.code)(&self.key, parts)) }
    }
}

pub struct Verifier {
    signer: Signer,
    /// The openings of recent signatures, in two generations of which the older is dropped now and then.
    seen: [HashSet<[u8; 24]>; 2],
}

impl Verifier {
    pub fn new(signer: Signer) -> Verifier {
        Verifier { signer, seen: Default::default() }
    }

    pub fn verify(&mut self, signature: &[u8], parts: &[Bytes]) -> Result<(), &'static str> {
        let expected = self.signer.sign(parts).into_bytes();
        let Some(opening) = expected.first_chunk() else { return Ok(()) };
        // Every byte is looked at, so the time taken does not tell how many were right.
        let difference = expected.iter().zip(signature).fold(0, |difference, (a, b)| difference | (a ^ b));
        if std::hint::black_box(difference) != 0 || signature.len() != expected.len() {
            return Err("its signature is missing or wrong");
        }
        if self.seen[1].contains(opening) || !self.seen[0].insert(*opening) {
            return Err("it was received before");
        }
        if self.seen[0].len() == REPLAY_MEMORY {
            self.seen[1] = std::mem::take(&mut self.seen[0]);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_signature_is_that_of_rfc_4231() {
        let parts = [Bytes::from("what do ya want "), Bytes::from("for nothing?")];
        let signature = Signer::new(DEFAULT_SCHEME, "Jefe").unwrap().sign(&parts);
        assert_eq!(signature, "5bdcc146bf60754e6a042426089575c75a003f089d2739839dec58b964ec3843");
    }

    #[test]
    fn only_the_whole_signature_is_accepted_and_only_once() {
        let signer = Signer::new(DEFAULT_SCHEME, "key").unwrap();
        let parts = [Bytes::from("{}")];
        let signature = signer.sign(&parts).into_bytes();
        let mut verifier = Verifier::new(signer);
        assert!(verifier.verify(b"", &parts).is_err());
        assert!(verifier.verify(&signature[..63], &parts).is_err());
        assert!(verifier.verify(&signature, &[Bytes::from("[]")]).is_err());
        assert!(verifier.verify(&signature, &parts).is_ok());
        assert!(verifier.verify(&signature, &parts).is_err());
    }
}
