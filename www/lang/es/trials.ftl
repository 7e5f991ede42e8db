trials-inclining = Prueba de inclinación
trials-roll = Prueba de balance
trials-heel = Prueba de escora
trials-amber-roll = En la prueba de balance del { $date } resultó más blanda de lo debido. Hágale una prueba de inclinación.
trials-amber-heel = No pasó la prueba de escora del { $date }.
trials-amber-poor = Su prueba de inclinación no cumplió los requisitos. Repítala.
trials-amber-changed = Su peso en rosca ya no es el que da su prueba de inclinación.
