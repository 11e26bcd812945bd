//! PDF sheets: reproducible, signed and verified. The signing crate's own tests go through each
//! kind of tampering; these hold the commands together. Sheets are kept short, as unoptimised Typst is slow.

use std::sync::LazyLock;

use crate::{Folder, Run, b1, fixture};

const PASSWORD: [(&str, &str); 1] = [("CALCSHEET_KEY_PASSWORD", "correct horse")];
const OURS: &str = "code: en1992-1-1:2004\ntitle: Ours\noverrides: {Delta_c_dev: {value: 0 mm}}";

/// B1 with too little cover, so that its sheet fails.
fn design() -> String {
    b1().replace("cover: 30 mm", "cover: 15 mm")
        .replace("Office block", "'#eval(1) $x$ *梁* e\u{301}\u{202e} 😀'#")
        .replace("'#, first floor", "'")
}

/// `sheet.pdf`; `once.pdf`, signed with `a.pem`; and `twice.pdf`, signed with `b.p12` as well.
pub static SIGNED: LazyLock<Folder> = LazyLock::new(|| {
    let folder = Folder::new();
    folder.write("design.yaml", design());
    folder.run(&["check", "design.yaml", "--only", "cover", "-o", "sheet.pdf"]).expect(1, &[]);
    folder.run(&["keygen", "--name", "Trial designer", "-o", "a.pem"]).expect(0, &["self-signed"]);
    folder.run_with(&["keygen", "--name", "Trial checker", "-o", "b.p12"], &PASSWORD).expect(0, &["has a password"]);
    folder.run(&["sign", "sheet.pdf", "--key", "a.pem", "-o", "once.pdf"]).expect(0, &["verdict is: fail"]);
    folder
        .run_with(&["sign", "once.pdf", "--key", "b.p12", "--role", "Checking engineer", "-o", "twice.pdf"], &PASSWORD)
        .expect(0, &[]);
    folder.write("both.crt", [folder.read("a.crt"), folder.read("b.crt")].concat());
    folder
});

fn verify(name: &str, pdf: Vec<u8>) -> Run {
    SIGNED.write(name, pdf);
    SIGNED.run(&["verify", name])
}

#[test]
fn a_pdf_is_the_same_bytes_anywhere_on_the_same_date() {
    let elsewhere = Folder::new();
    elsewhere.write("deep/design.yaml", design());
    elsewhere.run_with(
        &["check", "deep/design.yaml", "--only", "cover", "-o", "sheet.pdf"],
        &[("TZ", "Asia/Tokyo"), ("RAYON_NUM_THREADS", "1")],
    );
    let pdf = elsewhere.read("sheet.pdf");
    assert!(pdf == SIGNED.read("sheet.pdf"));
    let text = String::from_utf8_lossy(&pdf);
    assert!(text.contains("<pdfaid:part>3<") && text.contains("<pdfaid:conformance>B<") && !text.contains("/URI"));
}

#[test]
fn a_sheet_signed_twice_verifies_and_gives_its_inputs_back() {
    let findings = [
        "Trial designer",
        "Trial checker, Checking engineer",
        "nothing but signatures",
        "reproduce exactly",
        "byte for byte",
        "the same as today's",
        "verdict is: fail",
        "revocation is not checked",
    ];
    SIGNED.run(&["verify", "twice.pdf", "--trust", "both.crt", "--extract", "out"]).expect(0, &findings);
    assert_eq!(SIGNED.read("out/design.yaml"), design().as_bytes());
    assert!(SIGNED.path("out/rules/en1992-1-1/pack.yaml").is_file());
}

#[test]
fn trust_is_asked_of_every_signer_and_never_assumed() {
    SIGNED.run(&["verify", "twice.pdf", "--trust", "a.crt"]).expect(1, &["NOT TRUSTED"]);
    SIGNED.run(&["verify", "once.pdf"]).expect(0, &["identity was not established"]);
    SIGNED.run(&["verify", "sheet.pdf"]).expect(1, &["not signed"]);
}

#[test]
fn a_changed_cut_or_foreign_file_is_refused() {
    let signed = SIGNED.read("once.pdf");
    let mut changed = signed.clone();
    changed[signed.windows(9).position(|window| window == b"CreatorTo").unwrap()] ^= 0x20;
    verify("changed.pdf", changed).expect(1, &["BROKEN", "DIFFERENT"]);
    verify("appended.pdf", [&signed[..], b"% more\n"].concat()).expect(1, &["CHANGED"]);
    verify("cut.pdf", signed[..signed.len() / 2].to_vec()).expect(2, &["cut.pdf"]);
    verify("foreign.pdf", b"Dear colleague,".to_vec()).expect(2, &["foreign.pdf"]);
}

/// Sheets that were wrong before they were signed, so that the signature is sound.
#[test]
fn a_well_signed_sheet_that_does_not_follow_from_its_inputs_is_refused() {
    use calcsheet_design::{Engine, Input, Options, RuleText, Verdict};
    let mut options = Options::default();
    (options.only, options.today) = (vec!["cover".to_owned()], Some("2026-01-31".to_owned()));
    let honest = Engine::built_in().check(&Input::new("design.yaml", design()), &options).unwrap();
    let mut flattered = honest.clone();
    (flattered.verdict, flattered.members[0].verdict) = (Verdict::Pass, Verdict::Pass);
    let mut unknown_release = flattered.clone();
    unknown_release.version = "0.0.9".to_owned();
    let mut rules = honest.rules.clone();
    rules.push(RuleText {
        name: "../../../escaped.yaml".to_owned(),
        built_in: true,
        text: "code: en1992-1-1:2004\ntitle: Nothing".to_owned(),
    });

    let forgeries = [
        (&flattered, &honest, "DIFFERENT"),
        (&honest, &flattered, "NOT REPRODUCED"),
        (&unknown_release, &unknown_release, "NOT COMPARED"),
    ];
    for (index, (pages, results, finding)) in forgeries.into_iter().enumerate() {
        let files = [
            ("design.yaml", design()),
            ("rules.json", serde_json::json!({"files": rules}).to_string()),
            ("results.json", results.to_json()),
        ];
        let attach = |(name, text): (&str, String)| calcsheet_pdf::Attachment {
            name: name.to_owned(),
            media_type: "text/plain",
            description: "A file",
            bytes: text.into_bytes(),
        };
        let mut document = calcsheet_reports::sheet(pages);
        document.blocks.truncate(2);
        let (name, into) = (format!("forged{index}.pdf"), format!("jail{index}/a/b/out"));
        SIGNED.write(&name, calcsheet_pdf::pdf(&document, &files.map(attach)).unwrap());
        SIGNED.run(&["sign", &name, "--key", "a.pem", "-o", &name]).expect(0, &[]);
        SIGNED.run(&["verify", &name, "--extract", &into]).expect(1, &["intact", finding]);
        assert!(SIGNED.path(&format!("{into}/rules/_../_../_../escaped.yaml")).is_file());
    }
}

#[test]
fn verify_says_how_other_rules_changed_the_verdict() {
    let folder = Folder::new();
    folder.write("design.yaml", design());
    folder.write("ours/cover.yaml", OURS);
    folder.run(&["check", "design.yaml", "--only", "cover", "--rules", "ours", "-o", "sheet.pdf"]).expect(0, &[]);
    folder
        .run(&["sign", "sheet.pdf", "--key", SIGNED.path("a.pem").to_str().unwrap(), "-o", "signed.pdf"])
        .expect(0, &[]);
    folder.run(&["verify", "signed.pdf"]).expect(0, &["DIFFER", "ours/cover.yaml", "Verdict: pass -> fail"]);
}

#[test]
fn keys_are_private_and_passwords_are_checked() {
    let sign = |key: &str, password: &[(&str, &str)]| {
        SIGNED.run_with(&["sign", "sheet.pdf", "--key", key, "-o", "refused.pdf"], password)
    };
    sign("b.p12", &[]).expect(2, &["needs a password"]);
    sign("b.p12", &[("CALCSHEET_KEY_PASSWORD", "wrong")]).expect(2, &["password"]);
    let key = String::from_utf8(SIGNED.read("a.pem")).unwrap();
    SIGNED.write(
        "mixed.pem",
        [key.split("-----BEGIN CERTIFICATE").next().unwrap().as_bytes(), &SIGNED.read("b.crt")].concat(),
    );
    sign("mixed.pem", &[]).expect(2, &["certificate"]);
    assert!(!SIGNED.path("refused.pdf").exists());
    SIGNED.run(&["keygen", "-o", "a.pem"]).expect(2, &["never replaced"]);
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::MetadataExt::mode(&SIGNED.path("a.pem").metadata().unwrap()) & 0o777, 0o600);
}

/// If this fails because the pages changed, raise the version, list the old one in `EARLIER_RELEASES` and add a sheet.
#[test]
fn sheets_signed_with_each_release_still_verify() {
    let frozen = |name: &str| fixture(&format!("frozen/format-1/{name}"));
    let verify = |sheet: &str, signer: &str| Folder::new().run(&["verify", &frozen(sheet), "--trust", &frozen(signer)]);
    verify("signed.pdf", "signer.crt").expect(0, &["Verified"]);
    verify("signed-0.2.0.pdf", "second-signer.crt").expect(0, &["Verified", "byte for byte"]);
    verify("unused-annex.pdf", "second-signer.crt").expect(0, &["Verified"]);
}
