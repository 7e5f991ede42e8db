verbatim = { $text }

## Flotación

float-sinks = Se hunde: pesa { $excess } t más que toda su flotabilidad.
float-upends = Con { $heel }° de escora se va de proa o de popa. Revise la posición longitudinal de los pesos.
float-no-convergence = No se halló una flotación con { $heel }° de escora.
float-weightless = No tiene peso. Ingrese el peso de la embarcación.
curve-beyond-tables = { $displacement } t queda fuera de las tablas de la embarcación, que nunca se extrapolan.
curve-needs-hull = Esta carga requiere la forma del casco, y la embarcación solo se conoce por tablas.
curve-one-loading-only = Una sola curva GZ vale para una sola carga. Ingrese curvas cruzadas para cambiar la carga.
tables-curve-against-gm = La curva arranca como si GM fuera { $slope } m, pero se indica un GM de { $gm } m. Compruebe que los brazos sean GZ y no KN.
tables-slope-against-km = Con { $displacement } t las curvas cruzadas arrancan como si KM fuera { $implied } m, pero las hidrostáticas dan { $km } m. Revise ambas tablas, y si los brazos son KN o GZ.

## Pesos

load-empty-boat = Embarcación vacía
load-stated = Desplazamiento declarado
load-mfs = Superficie libre de { $space } (Mfs)
load-ice-on-deck = Hielo acumulado en cubiertas
load-ice-on-sides = Hielo acumulado en costados
load-lost-to-sea = { $space } está en comunicación con el mar: su contenido no se cuenta.
load-more-than-fits = En { $place } caben como máximo { $most }; el exceso se cuenta igual.

## Defectos en una embarcación

boat-empty = El archivo está vacío.
boat-too-large = El archivo de la embarcación supera los { $megabytes } MB.
boat-cut-off = El archivo de la embarcación se corta en la línea { $line }. Cópielo de nuevo.
boat-not-json = El archivo de la embarcación no se puede leer en la línea { $line }, columna { $column }: no es JSON válido.
boat-not-a-boat = No es un archivo de embarcación: le falta "format": "adriza-boat/1".
boat-newer-format = El archivo tiene el formato { $format }, de una versión más nueva de Adriza. Ábralo con esa versión.
boat-missing-field = Al archivo de la embarcación le falta { $field }.
boat-wrong-value = { $field } no puede ser «{ $found }».
boat-out-of-range = { $place } es { $value }; debe estar entre { $least } y { $most }.
boat-negative = { $place } es { $value }; no puede ser negativo.
boat-not-positive = { $place } es { $value }; debe ser mayor que cero.
boat-backwards = { $place }: el primer valor debe ser menor que el segundo.
boat-too-many = { $place }: se admiten como máximo { $most }.
boat-no-hull = La embarcación no tiene casco.
boat-hull-in-file = El casco está en otro archivo, { $file }. Abra también ese archivo.
boat-damaged-mesh = El casco guardado en el archivo está dañado o no es cerrado.
boat-bad-hull = Casco: { $cause }
boat-hull-without-volume = El casco no encierra volumen, o está al revés.
boat-same-name = «{ $name }» aparece dos veces. Cada uno necesita su propio nombre.
boat-outside-hull = { $space } queda fuera del casco.
boat-not-on-deck = { $space } es una superestructura, pero ninguna parte queda sobre la cubierta.
boat-overlap = { $one } y { $other } se superponen en { $volume } m³.
boat-unknown-space = { $place } nombra un espacio «{ $name }» que la embarcación no tiene.
boat-unknown-stowage = { $place } nombra un lugar de estiba «{ $name }» que la embarcación no tiene.
boat-unknown-rules = No existe el conjunto de criterios «{ $id }».
boat-unknown-sample = No existe el ejemplo «{ $name }». Los ejemplos son: { $known }.
boat-bad-fill = { $condition } llena { $space } al { $percent } %; el llenado va de 0 a 100 % (de 0 a 1 en el archivo).
boat-no-density = { $space } lleva carga, pero no tiene densidad.
boat-not-rising = { $place } debe crecer de cada fila a la siguiente.
boat-ragged-table = Las curvas cruzadas de { $displacement } t no tienen un brazo por cada escora.
boat-incomplete-tables = Las tablas requieren curvas cruzadas en dos escoras o más, o una curva GZ de tres puntos o más.
boat-unread = El archivo contiene «{ $field }», que esta versión no conoce. Se conserva, pero no se usa.

## Veredictos

red-capsizes = Zozobra: no tiene ángulo de equilibrio.
red-floods-at-rest = Le entra agua estando en reposo.
red-deck-under = La cubierta queda bajo el agua estando en reposo.
red-fails = No cumple: { $criterion }.
may-be = No se puede descartar. { $peril }
amber-thin = Cumple con poco margen: { $criterion }.
amber-not-judged = No se pudieron evaluar todos los criterios.
amber-kg-estimated = La altura de su centro de gravedad es solo una estimación. Una prueba de inclinación la confirmaría.
amber-kg-rolled = La altura de su centro de gravedad viene solo de una prueba de balance. Una prueba de inclinación la confirmaría.
amber-kg-sister = La altura de su centro de gravedad viene de una embarcación gemela. Su propia prueba de inclinación la confirmaría.
amber-modified = Fue modificada después de su prueba de inclinación y necesita otra.
amber-openings = Nadie ha anotado las aberturas por donde podría inundarse.
amber-g-under-keel = La altura dada para su centro de gravedad no queda sobre la quilla: revísela.
amber-unread = Una parte del archivo de la embarcación no se entendió.
unknown-openings = Nadie ha anotado las aberturas por donde podría inundarse.
unknown-not-in-tables = Las tablas de la embarcación no llegan al dato necesario.
unknown-straddles = El límite cae dentro de la duda sobre su peso o su centro de gravedad.
limit-capacity = Todo lo que cabe

## Condiciones normalizadas

conditions-uruguay = Las seis de Uruguay (Disposición 34, §3)
conditions-paper = Las siete del estudio peruano
conditions-spain = Las cuatro de España (RD 543/2007)
condition-uruguay-a = a. Zarpada, tanques llenos
condition-uruguay-b = b. Zarpada, medio combustible
condition-uruguay-c = c. Primer lance en cubierta
condition-uruguay-d = d. Cubierta llena, izando
condition-uruguay-e = e. Salida de caladero, llena
condition-uruguay-f = f. Arribada llena, queda 10 %
condition-paper-1 = C1 Salida de puerto
condition-paper-2 = C2 Primera cala
condition-paper-3 = C3 Búsqueda, ⅓ de bodega
condition-paper-4 = C4 Segunda cala
condition-paper-5 = C5 Búsqueda, ⅔ de bodega
condition-paper-6 = C6 Tercera cala
condition-paper-7 = C7 Retorno, bodega llena
condition-spain-1 = 1. Salida, tanques llenos
condition-spain-2 = 2. Salida de caladero llena, queda 35 %
condition-spain-3 = 3. Llegada llena, queda 10 %
condition-spain-4 = 4. Llegada con un quinto de la captura
