cli-about = { $subject }: { $cause }
cli-warning = warning: { $warning }
cli-draft-outside = --draft { $draft } does not cut the hull, which runs from z = { $bottom } to { $top } m.
cli-unknown-condition = The boat has no condition “{ $name }”. Her conditions are: { $known }.
cli-no-kg-passes = At { $displacement } t no KG meets the criteria. { $cause }
cli-provisional = Some criteria are unknown, so the true limits may be lower.
cli-levers = Righting levers
cli-heel = Heel to starboard
cli-trim = Trim by the bow
cli-dynamic-lever = Dynamic lever
