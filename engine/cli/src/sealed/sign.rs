//! `sign` and `keygen`.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use calcsheet_design::Diagnostics;
use calcsheet_lang::source::read_bytes;
use calcsheet_signing::{ErrorKind, Identity, KeyFormat};
use clap::Args;
use jiff::Timestamp;

use super::verify::Contents;
use super::{MAX_KEY_BYTES, about, read_pdf};
use crate::output::{Output, extension, is_same_file, say, write_all};
use crate::{Outcome, Status, refusal};

const PASSWORD_VARIABLE: &str = "CALCSHEET_KEY_PASSWORD";

#[derive(Args)]
pub struct Sign {
    /// A sheet written by `check`, signed already or not
    pdf: PathBuf,
    /// Your key and certificate, as PKCS#12 or PEM
    #[arg(long, value_name = "FILE")]
    key: PathBuf,
    /// Your certificate and its chain, if the key file does not hold them
    #[arg(long, value_name = "PEM")]
    cert: Option<PathBuf>,
    /// The capacity in which you sign, as in "Checking engineer"
    #[arg(long, value_name = "TEXT")]
    role: Option<String>,
    /// The signed PDF to write
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
}

#[derive(Args)]
pub struct Keygen {
    /// The name that signatures will show
    #[arg(long, default_value = "Trial signer")]
    name: String,
    /// The key file to write, .pem or .p12; its certificate is written beside it as .crt
    #[arg(short, long, value_name = "OUT", default_value = "calcsheet-key.pem")]
    output: PathBuf,
    /// How long the certificate is valid
    #[arg(long, default_value_t = 365, value_parser = clap::value_parser!(u32).range(1..=36_500))]
    days: u32,
}

pub fn sign(arguments: &Sign) -> Outcome {
    if [&arguments.key].into_iter().chain(&arguments.cert).any(|input| is_same_file(input, &arguments.output)) {
        return Err(refusal(
            format!("writing {} would replace your key or certificate", arguments.output.display()),
            "give the output another name",
        ));
    }
    let pdf = read_pdf(&arguments.pdf)?;
    let verdict = Contents::of(&pdf, &arguments.pdf)?.verdict;
    let identity = identity(&arguments.key, arguments.cert.as_deref())?;
    let signed = calcsheet_signing::sign(&pdf, &identity, arguments.role.as_deref(), Timestamp::now())
        .map_err(about(&arguments.pdf))?;
    write_all(&[Output::new(&arguments.output, signed)])?;
    say(&format!("Signed by {}: {}\nThe sheet's verdict is: {verdict}\n", identity.name(), arguments.output.display()));
    Ok(Status::Success)
}

fn identity(key: &Path, certificates: Option<&Path>) -> Result<Identity, Diagnostics> {
    let bytes = read_bytes(key, MAX_KEY_BYTES)?;
    let certificates = certificates.map(|path| read_bytes(path, MAX_KEY_BYTES)).transpose()?;
    let load = |password: Option<&str>| Identity::load(&bytes, certificates.as_deref(), password);
    match load(std::env::var(PASSWORD_VARIABLE).ok().as_deref()) {
        Err(error) if error.kind == ErrorKind::PasswordNeeded => {
            match ask(&format!("Password for {}: ", key.display()))? {
                Some(password) => load(Some(&password)).map_err(about(key)),
                None => Err(refusal(
                    format!("{} needs a password", key.display()),
                    format!("run this in a terminal, or set {PASSWORD_VARIABLE}"),
                )),
            }
        }
        loaded => loaded.map_err(about(key)),
    }
}

/// `None` where there is nobody to ask.
fn ask(prompt: &str) -> Result<Option<String>, Diagnostics> {
    let answer = std::io::stdin().is_terminal().then(|| rpassword::prompt_password(prompt)).transpose();
    answer.map_err(|error| refusal(format!("cannot ask for the password: {error}"), format!("set {PASSWORD_VARIABLE}")))
}

fn new_password() -> Result<Option<String>, Diagnostics> {
    if let Ok(password) = std::env::var(PASSWORD_VARIABLE) {
        return Ok(Some(password).filter(|password| !password.is_empty()));
    }
    let password = ask("Password for the new key (empty for none): ")?.filter(|password| !password.is_empty());
    if password.is_some() && ask("The same again: ")? != password {
        return Err(refusal("the two passwords differ", "run keygen again"));
    }
    Ok(password)
}

pub fn keygen(arguments: &Keygen) -> Outcome {
    let (key, certificate) = (&arguments.output, &arguments.output.with_extension("crt"));
    if key == certificate {
        return Err(refusal("the key file cannot end in .crt", "end its name in .pem or .p12"));
    }
    if let Some(existing) = [key, certificate].into_iter().find(|path| path.symlink_metadata().is_ok()) {
        return Err(refusal(
            format!("{} exists already, and a key is never replaced", existing.display()),
            "choose another name with -o",
        ));
    }
    let format = if ["p12", "pfx"].contains(&extension(key).as_str()) { KeyFormat::Pkcs12 } else { KeyFormat::Pem };
    let password = new_password()?;
    let identity =
        calcsheet_signing::generate(&arguments.name, format, password.as_deref(), Timestamp::now(), arguments.days)
            .map_err(about(key))?;
    write_all(&[
        Output { private: true, ..Output::new(key, identity.key_file) },
        Output::new(certificate, identity.certificate_pem),
    ])?;
    say(&format!(
        "Wrote {} (keep it secret; {}) and {} (for `verify --trust`).\n\
         This identity is self-signed, for trials. Anyone can make one in any name, so it proves nothing about who you\n\
         are to somebody who did not get the certificate from you. For real work, use one from a certificate authority.\n",
        key.display(),
        if password.is_some() { "it has a password" } else { "it has no password" },
        certificate.display(),
    ));
    Ok(Status::Success)
}
