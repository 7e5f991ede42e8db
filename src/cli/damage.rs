//! The damage results in `adriza check`.

use crate::output::Output;
use adriza::boat::Condition;
use adriza::language::Lang;
use adriza::message::Message;
use adriza::stability::Vessel;

pub fn add(_: &mut Output, _: &Vessel, _: &[Condition], _: Lang) -> Result<(), Message> {
    Ok(())
}
