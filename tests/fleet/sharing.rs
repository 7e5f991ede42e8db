use crate::{barge, common, frozen};
use adriza::boat::sharing::{
    self, Arrivals, Backup, MOST_UNPACKED_BYTES, Record, SharingError, pack, unpack,
};
use adriza::boat::trip::LoggedTrip;
use adriza::boat::{Boat, SAMPLES};
use adriza::language::Lang;
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use proptest::prelude::*;

fn record(id: &str, file: &str) -> Record {
    Record { id: id.into(), file: file.into(), ..Record::default() }
}

#[test]
fn the_first_versions_link_still_opens() {
    let route = sharing::route_in(&frozen("link-1.txt")).unwrap();
    let (screen, packed) = route.split_once("?d=").unwrap();
    let boat = Boat::from_json(&unpack(packed).unwrap()).unwrap();
    assert_eq!((screen, boat.name.as_str(), boat.lightship.mass), (sharing::BOAT_ROUTE, "Doña Inés", 18.25));
    assert_eq!(boat.todays_load().fill("Bodega"), 0.25);
    assert!(boat.unread.is_empty());
}

#[test]
fn the_first_versions_backup_still_opens_and_is_written_the_same() {
    let text = frozen("backup-1.json");
    let backup = Backup::read(&text).unwrap();
    let masses: Vec<f64> =
        backup.boats.iter().map(|it| Boat::from_json(&it.file).unwrap().lightship.mass).collect();
    assert_eq!(masses, [18.25, 20.0]);
    assert_eq!((backup.boats[0].id.as_str(), backup.is_damaged), ("0123456789abcdef", false));
    let value = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(value(&backup.to_json()), value(&text));
}

#[test]
fn a_link_carries_the_load_and_leaves_the_crews_log_behind() {
    let mut boat = barge();
    boat.trip.log.push(LoggedTrip { note: "Our best ground".into(), ..LoggedTrip::default() });
    assert_eq!(Boat::from_json(&sharing::for_link(&boat)).unwrap(), barge());
}

#[test]
fn the_lancha_and_the_panga_fit_a_qr_code() {
    // Version 40 at level L holds 7,089 digits (ISO/IEC 18004); an address of 100 letters takes the room of 250.
    let room = 7089 - 250;
    for (name, _) in SAMPLES.iter().filter(|(name, _)| ["lancha", "panga"].contains(name)) {
        for lang in Lang::ALL {
            let boat = Boat::sample(name, &|message| lang.say(message)).unwrap();
            let (_, digits) =
                sharing::in_digits(&format!("?d={}", pack(&sharing::for_link(&boat)).unwrap())).unwrap();
            assert!(digits.len() <= room, "{name} takes {}", digits.len());
        }
    }
}

#[test]
fn the_first_versions_qr_code_still_opens() {
    let (start, digits) = sharing::in_digits(frozen("link-1.txt").trim()).unwrap();
    assert_eq!(start + &digits, frozen("qr-1.txt").trim());
    let file = unpack(frozen("qr-1.txt").trim().split_once("?d=").unwrap().1).unwrap();
    assert_eq!(Boat::from_json(&file).unwrap(), barge());
}

#[test]
fn a_link_cut_anywhere_is_refused() {
    let packed = pack(&barge().to_json()).unwrap();
    for end in 0..packed.len() {
        assert_eq!(unpack(&packed[..end]), Err(SharingError::LinkDamaged), "cut at {end}");
    }
    assert_eq!(unpack(&packed.replacen('1', "2", 1)), Err(SharingError::LinkNewer));
}

#[test]
fn a_link_is_found_in_a_message_that_wraps_it() {
    let packed = pack("sardina").unwrap();
    let (start, end) = packed.split_at(9);
    let message = format!("Mira: (https://example.org/#/fleet/link?d={start}\r\n{end}). \n\nSaludos");
    let route = sharing::route_in(&message).unwrap();
    assert_eq!(unpack(route.strip_prefix("fleet/link?d=").unwrap()).unwrap(), "sardina");
    assert_eq!(sharing::route_in("https://example.org/#/trip"), Err(SharingError::LinkDamaged));
}

#[test]
fn a_link_unpacks_to_the_stated_limit_and_no_further() {
    let most = " ".repeat(MOST_UNPACKED_BYTES);
    assert_eq!(unpack(&pack(&most).unwrap()).unwrap().len(), MOST_UNPACKED_BYTES);
    let more = most + " ";
    assert_eq!(pack(&more), Err(SharingError::TooLargeForLink));
    let packed = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(more.as_bytes(), 6));
    assert_eq!(unpack(&format!("1.{packed}")), Err(SharingError::LinkUnpacksTooLarge { megabytes: 1 }));
}

#[test]
fn a_backup_cut_short_gives_up_the_boats_before_the_cut_and_says_so() {
    let text = frozen("backup-1.json");
    let cut = Backup::read(&text[..text.len() - 50]).unwrap();
    assert_eq!((cut.boats.len(), cut.is_damaged), (1, true));
    assert_eq!(Backup::read(&text[..200]), Err(SharingError::BackupDamaged));
}

#[test]
fn other_files_are_not_taken_for_backups() {
    let newer = frozen("backup-1.json").replace("adriza-backup/1", "adriza-backup/2");
    for text in [&newer, &newer[..newer.len() - 50]] {
        assert_eq!(Backup::read(text), Err(SharingError::BackupNewer { format: "adriza-backup/2".into() }));
    }
    let boat = Boat { note: "adriza-backup/1".into(), ..barge() }.to_json();
    for text in ["", "<html>", "[]", &boat] {
        assert_eq!(Backup::read(text), Err(SharingError::NotABackup));
    }
}

#[test]
fn the_boats_inside_an_offline_copy_can_be_restored() {
    let backup = Backup { boats: vec![record("a", "</script>")], ..Backup::default() };
    let cargo = serde_json::Value::from(backup.to_json()).to_string().replace('<', "\\u003c");
    let page = include_str!("../../index.html").replace(">\"\"</script>", &format!(">{cargo}</script>"));
    assert_eq!(Backup::read(&page), Ok(backup));
}

#[test]
fn a_restore_overwrites_only_when_it_is_told_to() {
    let held = [record("a", "mine"), record("b", "shared")];
    let arriving = vec![record("a", "theirs"), record("c", "shared"), record("d", "one"), record("d", "two")];
    let arrivals = Arrivals::sort(arriving, &held);
    assert_eq!(arrivals.same, [record("b", "shared")]);
    assert_eq!(arrivals.keeping_both(), [record("d", "one"), record("", "two"), record("", "theirs")]);
    assert_eq!(arrivals.replacing(), [record("d", "one"), record("", "two"), record("a", "theirs")]);
}

proptest! {
    #![proptest_config(common::seeded(64))]

    #[test]
    fn any_text_comes_back_from_a_link_and_from_a_backup(text in ".*") {
        let packed = pack(&text).unwrap();
        prop_assert!(packed.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte)));
        prop_assert_eq!(&unpack(&packed).unwrap(), &text);
        let (_, digits) = sharing::in_digits(&format!("?d={packed}")).unwrap();
        prop_assert_eq!(&unpack(&format!("1d.{digits}")).unwrap(), &text);
        let backup = Backup { boats: vec![Record { name: text.clone(), ..record("a", &text) }], ..Backup::default() };
        prop_assert_eq!(Backup::read(&backup.to_json()), Ok(backup));
    }

    #[test]
    fn a_link_with_a_wrong_letter_never_gives_another_boat(at in 2..300_usize, letter in "[A-Za-z0-9]") {
        let file = barge().to_json();
        let mut packed = pack(&file).unwrap();
        packed.replace_range(at..=at, &letter);
        prop_assert!(unpack(&packed).ok().is_none_or(|read| read == file));
    }
}
