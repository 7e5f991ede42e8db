//! The colours of each role.

use super::Role;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
    /// Black and white.
    Print,
}

/// Light, dark and print.
type Shades = [u32; 3];

const SERIES: [Shades; 7] = [
    [0x0b5c8a, 0x6cc0f0, 0x000000],
    [0xa84f00, 0xffab5e, 0x000000],
    [0x11705a, 0x5fd4b0, 0x000000],
    [0x8c3d8f, 0xe0a0e3, 0x000000],
    [0x6b6200, 0xd9cf62, 0x000000],
    [0x4a4fb5, 0xa9adff, 0x555555],
    [0x4d5c66, 0xb3c1ca, 0x555555],
];

impl Theme {
    /// Red, green and blue. Every role but grid and paper can be read as text on the paper.
    pub fn colour(self, role: Role) -> [u8; 3] {
        let shades: Shades = match role {
            Role::Ink => [0x14232e, 0xe8eef2, 0x000000],
            Role::Muted => [0x556672, 0x9fb0bc, 0x555555],
            Role::Grid => [0xdfe5e9, 0x2c3b47, 0xd9d9d9],
            Role::Paper => [0xffffff, 0x15212b, 0xffffff],
            Role::Accent => [0x0b5c8a, 0x6cc0f0, 0x000000],
            Role::Good => [0x17753c, 0x62d48c, 0x444444],
            Role::Caution => [0x946000, 0xf5c04e, 0x333333],
            Role::Bad => [0xbb2222, 0xff8a80, 0x000000],
            Role::Water => [0x1273b8, 0x58aef0, 0x666666],
            Role::Hull => [0x33475a, 0xb9c8d4, 0x222222],
            Role::Fuel => [0xa85a00, 0xf0a04a, 0x444444],
            Role::Catch => [0x0f766e, 0x4fd1c0, 0x333333],
            Role::Series(index) => SERIES[usize::from(index) % SERIES.len()],
        };
        let [_, red, green, blue] = shades[self as usize].to_be_bytes();
        [red, green, blue]
    }
}
