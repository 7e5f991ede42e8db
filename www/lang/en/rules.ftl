## Rule sets

rules-fao-2005 = FAO/ILO/IMO 2005
rules-fao-2005-source = Voluntary Guidelines for small fishing vessels: criteria A to F, for decked boats.
rules-imo-fishing = IMO, fishing vessels
rules-imo-fishing-source = Intact Stability Code 2008, B 2.1.3. From 12 m.
rules-imo-weather = IMO, wind and rolling
rules-imo-weather-source = The weather criterion of the 2008 Code, as Malpica and Bardales give it. From 24 m.
rules-water-on-deck = Water on deck
rules-water-on-deck-source = Uruguay's Disposición 34, §7h, by the method of RD 543/2007 and 46 CFR 28.565.
rules-uruguay-34 = Uruguay, Disposición 34
rules-uruguay-34-source = Disposición Marítima 34 (1987), §2, and §7f for hold hatches.
rules-approximate-gm = Approximate GM
rules-approximate-gm-source = Uruguay's Disposición 34, §8. For boats under 30 m that have no cross curves.
rules-spain-543 = Spain, RD 543/2007
rules-spain-543-source = Annex II, from 12 to 24 m: curve, wind, water on deck, lifting and freeboard.
rules-us-46cfr28 = United States, 46 CFR 28
rules-us-46cfr28-source = 28.570, and 28.545 for lifting. From 79 ft.
rules-rahola = Rahola
rules-rahola-source = Least levers at 20°, 30° and 40° (1939), as Malpica and Bardales state them.
rules-nickum = Nickum
rules-nickum-source = GM, roll and freeboard (1975), as Malpica and Bardales state them.
rules-dutch = Dutch criterion
rules-dutch-source = A line that the curve must reach, under 500 gross tons, as Malpica and Bardales state it.
rules-japanese = Japanese criterion
rules-japanese-source = GM and freeboard of small boats (1964), as Malpica and Bardales state them.
rules-takagi = Takagi
rules-takagi-source = GM, period of roll and the index C (1960), as Malpica and Bardales state them.

## Criteria. A verdict quotes these to the crew.

criterion-area-30 = Righting energy to 30°
criterion-area-40 = Righting energy to 40°
criterion-area-30-40 = Righting energy from 30° to 40°
criterion-gm = Initial stability (GM)
criterion-angle-of-max-gz = Heel of greatest lever
criterion-latest-angle-of-max-gz = Heel of greatest lever
criterion-gz-30 = Righting lever from 30°
criterion-gz-at-20 = Righting lever at 20°
criterion-gz-at-30 = Righting lever at 30°
criterion-gz-at-40 = Righting lever at 40°
criterion-weather-heel = Heel in a steady wind
criterion-weather-deck-edge = Heel in the wind, against the deck edge
criterion-weather-areas = Reserve against a gust while rolling
criterion-deck-water = Reserve with water on deck
criterion-hold-hatch = Heel that floods the hold's hatch
criterion-hold-flooded = Stability with the hold flooded
criterion-afloat = Staying afloat
criterion-approximate-gm = Initial stability (GM), by formula
criterion-gm-by-roll = Initial stability (GM), from her roll
criterion-nickum-freeboard = Freeboard and topsides
criterion-dutch-line = Righting lever against the Dutch line
criterion-seiner-gm = Initial stability (GM) of a seiner
criterion-freeboard = Freeboard
criterion-roll-period = Period of roll
criterion-takagi-c = Takagi's index C
criterion-lift-deck-dry = Deck above water while lifting
criterion-positive-to = Heel up to which she rights herself
criterion-lift-heel = Heel while lifting
criterion-lift-area = Reserve while lifting
criterion-range = Range of stability
criterion-own-area = Righting energy from { $from }° to { $to }°
criterion-own-gz = Righting lever at { $heel }°
criterion-own-gz-from = Righting lever from { $heel }°
lever-deck-water = Water's lever
lever-dutch = Dutch line
lever-lift = Lifting lever, already taken off

## Scope

scope-decked-only = These rules are for decked boats.
scope-length-unknown = These rules depend on her length, which has not been given.
scope-from-length = These rules are for boats of { $least } m and over.
scope-under-length = These rules are for boats under { $limit } m.
scope-under-tonnage = Her tonnage is below that of the rule.
scope-tonnage-unsaid = Nobody has said whether her tonnage brings her under this rule.
scope-ratio = Her { $ratio } of { $value } is outside the formula's range ({ $span }).
scope-sheer = The formula needs at least standard sheer, which has not been confirmed.

## Missing inputs

unknown-length = Her length has not been given.
unknown-beam = Her beam has not been given.
unknown-depth = Her depth has not been given.
unknown-needs-hull = This check needs the shape of her hull.
unknown-windage = Nobody has listed what catches the wind.
unknown-bulwark = No bulwark has been entered on her deck. If she has none, say so under Rules.
unknown-wooden = Nobody has said whether she is built of wood.
unknown-purse-seiner = Nobody has said whether she is a purse seiner.
unknown-boom-trawler = Nobody has said whether she trawls from booms.
unknown-alpha = The Japanese factor α is known only for wooden boats.
unknown-gyradius = Takagi's factor m has not been given, and the result depends on it.
unknown-roll-period = Her roll has not been timed.
unknown-gm-margin = Her GM does not come from an inclining test, and no margin has been set for that.
unknown-own-empty = { $rules } has no limits yet.
unknown-own-limit = Limit { $number } of { $rules } needs a least value of zero or more, and rising heels from 0° to 90°.

## Why a criterion does not apply

exempt-deck-stays-dry = Her deck edge does not go under.
exempt-no-deck = She has no deck to hold water.
exempt-no-bulwark = She has no bulwark to hold water.
exempt-no-hatch = No open hatch of a hold goes under while she can right herself.
exempt-flooded-hold-met = The hatch floods before 20°, but she meets §2 with the hold flooded. Her intact curve still ends at the hatch.
exempt-not-seiner = The seiners' GM does not apply to her.
exempt-not-wooden = The limit for wooden boats does not apply to her.
exempt-no-safe-zone = C is given without a verdict: the figure with its limit was not available.
exempt-ample-area = Wind and water on deck are not required: the area to 30° is 0.065 m·rad or more.
exempt-no-lift = Nothing is being lifted.
exempt-small-lift = The lift's moment is no more than 0.67·W·GM·F/B.
exempt-intact-met = She meets 28.570 while lifting, so the residual area is not required.
exempt-residual-met = While she lifts, the residual area of 28.545 stands in for 28.570.

## Remarks

remark-peak-preferably-beyond-30 = The greatest lever should preferably come beyond 30°.
remark-no-area-b = The curve does not rise above the heeling lever before it ends: there is no area b.
remark-blown-over = The steady wind alone would capsize her.
remark-roll-25 = The roll is taken as 25°, in place of the Code's own angle.
remark-beam-beyond-table = Her B/d of { $ratio } is beyond the table, whose last value is used.
remark-period-beyond-table = Her period of roll is beyond the table.
remark-round-bilge = Her bilge is taken as round, which rolls more.
remark-hold-flooded = The hold is at its worst with { $percent } % of its free room flooded. Governed by: { $criterion }.
remark-stiff = With GM above 0.60 m she is stiff, and will roll sharply.
remark-no-period = Without a positive GM she has no period of roll.
remark-period-estimated = The period is estimated from her beam, draft and GM.

## The screen

rules-choose = Choose
rules-compare = Compare
rules-own = Your own
rules-country = Country
rules-country-hint = The trip, the limits and the loading card follow this choice.
rules-country-any = Any country (FAO)
rules-country-peru = Peru
rules-country-spain = Spain
rules-country-united-states = United States
rules-country-uruguay = Uruguay
rules-sets = Rule sets
rules-keep-one = She needs at least one rule set.
rules-unrecognised = Not known to this version: untick it to go on.
rules-inputs = What these rules ask
rules-todays-load = With today's load
rules-yes = Yes
rules-no = No
rules-unsaid = Not said
rules-thin-margin = A margin is thin under
rules-complete-superstructure = She has a complete superstructure
rules-consented-gm = Lower GM accepted by the authority
rules-consented-gm-hint = Counts with a complete superstructure or, under IMO and Uruguayan rules, from 70 m.
rules-consented-gz-cut = Cut in GZ accepted by the authority
rules-consented-gz-cut-hint = FAO only, and at most 2(24 − L) %.
rules-full-wind = Use 504 Pa of wind at any height
rules-roll-25 = Take the roll as 25°, as Malpica and Bardales do
rules-no-bulwark = She has no bulwark
rules-uruguay-applies = Does her tonnage bring her under Disposición 34?
rules-standard-sheer = Her sheer is at least the standard one
rules-gm-margin = Margin on GM if she has not been inclined
rules-wooden = Is she built of wood?
rules-purse-seiner = Is she a purse seiner?
rules-boom-trawler = Does she trawl from booms?
rules-hatches-shut = Her hatches are kept shut at sea
rules-protected-waters = She lifts only in protected waters
rules-roll-period = One whole roll, timed
rules-roll-period-hint = In her worst working condition.
rules-alpha = Japanese factor α
rules-alpha-hint = 0.28 for wood, if left empty.
rules-beta = Japanese factor β
rules-beta-hint = 0.52 if left empty.
rules-gyradius = Takagi's factor m
rules-gyradius-hint = From 0.44 to 0.60.
rules-which = Rule sets to compare
rules-all = All
rules-chosen = Hers
rules-compare-hint = Comparing does not change the rules that she is judged by.
rules-export = Export every figure
rules-print = Print
rules-own-hint = An authority or a trainer can write a rule set here. It travels in the boat's file.
rules-own-travels = Her own: it travels in her file.
rules-own-new = New rule set
rules-own-name = Name
rules-own-in-use = Judge her by it
rules-own-count = Limits: { $count }
rules-own-limit = Limit
rules-own-measure = What is measured
rules-own-area = Area under the curve
rules-own-gz = GZ at a heel
rules-own-gz-from = Greatest GZ from a heel on
rules-own-heel = Heel
rules-own-from = From
rules-own-to = To
rules-own-least = At least
