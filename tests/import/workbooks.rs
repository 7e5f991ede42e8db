//! Workbooks put together from their XML.

/// A zip of stored parts, or of deflated ones that claim this size.
pub fn zipped(parts: &[(&str, &[u8])], claimed: Option<u32>) -> Vec<u8> {
    let (mut file, mut directory) = (Vec::new(), Vec::new());
    for (name, contents) in parts {
        let crc = !contents.iter().take(100_000).fold(!0_u32, |crc, &byte| {
            (0..8).fold(crc ^ u32::from(byte), |crc, _| crc >> 1 ^ (0xEDB8_8320 * (crc & 1)))
        });
        let packed =
            claimed.map_or(contents.to_vec(), |_| miniz_oxide::deflate::compress_to_vec(contents, 1));
        let sizes = [crc, packed.len() as u32, claimed.unwrap_or(contents.len() as u32), name.len() as u32];
        let shared = [
            &[20, 0, 0, 0, 8 * u8::from(claimed.is_some()), 0, 0, 0, 0, 0],
            sizes.map(u32::to_le_bytes).as_flattened(),
        ]
        .concat();
        directory.extend(
            [b"PK\x01\x02\x14\0", &shared[..], &[0; 10], &(file.len() as u32).to_le_bytes(), name.as_bytes()]
                .concat(),
        );
        file.extend([b"PK\x03\x04", &shared[..], name.as_bytes(), &packed].concat());
    }
    [&file[..], &directory, b"PK\x05\x06", &[0; 12], &(file.len() as u32).to_le_bytes(), &[0; 2]].concat()
}

pub fn xlsx(sheet: &[u8]) -> Vec<u8> {
    let parts: [(_, &[u8]); 4] = [
        ("xl/workbook.xml", br#"<sheets><sheet name="A" r:id="r1"/></sheets>"#),
        ("xl/_rels/workbook.xml.rels", br#"<Relationship Id="r1" Target="a.xml"/>"#),
        ("xl/sharedStrings.xml", b"<si><r><t>he</t></r><r><t>el</t></r></si>"),
        ("xl/a.xml", sheet),
    ];
    zipped(&parts, None)
}
