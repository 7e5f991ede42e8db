trials-inclining = Inclining test
trials-roll = Roll test
trials-heel = Heel test
trials-amber-roll = Her roll test of { $date } found her more tender than she should be. Have her inclined.
trials-amber-heel = She failed her heel test of { $date }.
trials-amber-poor = Her inclining test fell short of the rules for one. Repeat it.
trials-amber-changed = Her lightship is no longer what her inclining test gives.
