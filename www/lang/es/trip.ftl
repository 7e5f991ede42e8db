## Amounts

trip-boxes = { $count ->
    [one] 1 caja
   *[other] { $count } cajas
}
trip-people = { $count ->
    [one] 1 persona
   *[other] { $count } personas
}
trip-tonnes = { $amount } t
trip-kilograms = { $count } kg
trip-litres = { $count } L
trip-gallons = { $count } gal
trip-unit-boxes = cajas
trip-unit-people = personas

## The verdict

trip-green = Cumple los criterios
trip-amber = Precaución
trip-near-limit = Cerca del límite
trip-unjudged = No se puede evaluar
trip-red = No cumple los criterios
trip-why-clear = Con esta carga tiene reserva de estabilidad.
trip-why-clear-for-now = Ahora tiene reserva, pero poca cuando bajen los tanques.
trip-why-fails = { $cause }: { $danger }.
trip-why-thin = { $cause }: le queda poco margen.
trip-why-later = Cumple ahora, pero no cuando bajen los tanques.
trip-why-doubt = No se la conoce lo bastante para decir que aguanta esta carga.
trip-why-missing = Faltan datos suyos, y no se pudo comprobar todo.
trip-why-heavier = Va muy hundida: lleva cerca de { $weight } sin anotar.
trip-why-lighter = Flota muy alta para esta carga: revise lo anotado y el lastre.
trip-why-not-inclined = El cálculo da bien, pero falta su prueba de inclinación.
trip-why-modified = El cálculo da bien, pero se modificó tras su prueba de inclinación.
trip-why-openings = El cálculo da bien, pero nadie ha anotado sus aberturas.
trip-why-upends = Se iría a pique de proa o de popa.
trip-why-beyond-tables = Sus tablas no cubren este peso. Puede ser demasiado.
trip-why-one-loading = Sus datos valen para una sola carga, y esta es otra.
trip-cause-flooded = Tiene agua de mar adentro
trip-cause-lift = El aparejo la escora
trip-cause-icing = Tiene hielo acumulado
trip-cause-deck = Mucho peso en cubierta
trip-cause-hold = Mucho peso en bodega
trip-cause-catch = Mucha pesca a bordo
trip-cause-weights = Mucho peso añadido
trip-cause-gear = Mucho equipo en alto
trip-cause-unlisted = Pesa más de lo anotado
trip-cause-list-starboard = Va escorada a estribor
trip-cause-list-port = Va escorada a babor
trip-cause-low-side = Tiene la borda baja
trip-cause-boat = Muy hundida o con peso en alto
trip-danger-capsizes = volcaría aun con mar en calma
trip-danger-floods-at-rest = entraría agua aun con mar en calma
trip-danger-deck-under = la cubierta quedaría bajo el agua
trip-danger-lolls = no se mantiene adrizada
trip-danger-too-deep = le queda poco francobordo
trip-danger-wind = una racha podría tumbarla
trip-danger-water-on-deck = un golpe de mar podría volcarla
trip-danger-swamps = un balance podría anegarla
trip-danger-floods = un balance podría inundarla
trip-danger-rolls-over = una ola podría volcarla

## Advice

trip-advice = Qué hacer
trip-advice-other = O bien
trip-apply = Aplicar
trip-no-advice = No se halló un cambio de carga que baste. Pida a un técnico que revise la embarcación.
trip-do-move = Pase { $amount } de «{ $from }» a «{ $to }».
trip-do-pump = Trasvase { $amount } de «{ $from }» a «{ $to }».
trip-do-remove = Saque de a bordo { $amount } de «{ $from }».
trip-do-lower = Arríe la carga de «{ $block }».
trip-do-empty = Vacíe «{ $tank }».
trip-do-fill = Llene «{ $tank }» hasta el tope.
trip-do-fill-in-port = En puerto, llene «{ $tank }» hasta el tope.
trip-do-slack-off = Afloje el aparejo que tira de ella.
trip-do-clear-ice = Quítele el hielo acumulado.
trip-after-clear = Así cumple los criterios.
trip-after-home = Así tendrá más margen al regreso.
trip-after-unconfirmed = Así el cálculo da bien.
trip-after-thin = Así queda justo dentro del límite.
trip-after-for-now = Solo sirve hasta que bajen los tanques.
trip-after-not-enough = Ayuda, pero no basta.

## How much more

trip-room = Admite { $amount } más.
trip-room-and-limit = Admite { $amount } más ({ $limit } como mucho).
trip-room-to-fill = Se puede llenar: { $amount } más.
trip-room-thin = Cerca del límite: como mucho { $limit } más.
trip-room-none = No cargue más.
trip-room-full = No cabe más.
trip-room-helps = El peso aquí la afirmaría: de { $least } a { $most } más.
trip-room-unconfirmed = { $room } Sin confirmar.
trip-room-on-deck = Más peso en cubierta
trip-room-height = { $room } Puesto en el centro, a { $height } m sobre la línea base.

## Later in the trip

trip-later = Más adelante en el viaje
trip-way-home = Al regreso, con los tanques bajos
trip-hauling = Izando { $amount } en «{ $block }»
trip-then-clear = Cumple los criterios.
trip-then-unconfirmed = El cálculo da bien, pero sin confirmar.
trip-then-thin = Cerca del límite.
trip-then-unknown = No se puede evaluar.
trip-then-fails = No cumple los criterios.
trip-then-worse = Peor que ahora. { $finding }
trip-lift-at-most = No levante más de { $amount }.
trip-lift-nothing = No levante nada con esta carga.

## Freeboard

trip-freeboard = Francobordo
trip-should-see = Debería ver
trip-freeboard-where = Del agua al borde de la cubierta, a media eslora y en calma. Si va escorada, promedie los dos costados.
trip-freeboard-where-open = Del agua a la borda, a media eslora y en calma. Si va escorada, promedie los dos costados.
trip-freeboard-where-tables = Del agua al borde de la cubierta, donde lo mide su cuaderno de estabilidad.
trip-measured = Usted mide
trip-reading-agrees = Su medida coincide con lo anotado.
trip-reading-heavier = Va { $height } cm más hundida que lo anotado: lleva cerca de { $weight } de más. Busque agua en la sentina o pesos sin anotar. Mientras tanto se cuenta como peso en cubierta.
trip-reading-lighter = Flota { $height } cm más alta que lo anotado. Revise lo anotado y que el lastre esté a bordo.
trip-reading-unused = Su medida no se puede comprobar: no hay francobordo para la carga anotada entonces.
trip-reading-earlier = Usted midió con otra carga anotada.
trip-reading-is-for-this = La medida es de esta carga

## Evidence

trip-evidence = Qué tan bien se la conoce
trip-hull-lines = Su casco viene de su plano de líneas.
trip-hull-tables = Su casco solo se conoce por tablas.
trip-hull-tape = Su casco se midió con cinta.
trip-improve-hull = Su plano de líneas diría más
trip-weight-estimated = Su centro de gravedad es estimado.
trip-weight-rolled = Su centro de gravedad viene solo de una prueba de balance.
trip-weight-sister = Su centro de gravedad viene de una embarcación gemela.
trip-weight-modified = Se modificó después de su prueba de inclinación.
trip-weight-inclined = Su centro de gravedad viene de una prueba de inclinación.
trip-improve-incline = Haga una prueba de inclinación
trip-improve-incline-again = Repita la prueba de inclinación
trip-openings-listed = Sus aberturas están anotadas.
trip-openings-unlisted = Nadie ha anotado sus aberturas.
trip-improve-openings = Anote sus aberturas

## The screen

trip-picture = La embarcación en su flotación, con la carga de hoy
trip-sketch = Croquis: no se conoce su forma
trip-more = Más opciones
trip-unlisted-weight = Peso sin anotar
trip-guidance = Algunos de estos criterios no se hicieron para una embarcación así, y solo orientan.
trip-unchecked = { $count ->
    [one] Faltan datos para una comprobación. La tabla de criterios dice cuáles.
   *[other] Faltan datos para { $count } comprobaciones. La tabla de criterios dice cuáles.
}
trip-catch = Pesca
trip-tanks = Tanques
trip-gear = Gente, artes y hielo
trip-weights = Otros pesos
trip-empty = Vacío
trip-full = Lleno
trip-liquid-unit = Contar los líquidos en
trip-unit-litres = Litros
trip-unit-gallons = Galones (EE. UU.)
trip-wet-nets = Las redes están mojadas
trip-iced-up = Se le ha formado hielo encima
trip-pulls = El aparejo tira de costado
trip-flooded = Un espacio está abierto al mar
trip-start-from = Partir de una de sus cargas
trip-load = Carga
trip-bare-hint = Anote todo lo que pesa hoy y dónde está su centro. Cuando tenga bodega y tanques, podrá cargarla aquí en cajas y litros.
trip-total-weight = Peso
trip-centre-height = Altura del centro (KG)
trip-centre-along = Centro, a lo largo (LCG)
trip-add-weight = Añadir un peso en cubierta
trip-deck-weight = Peso en cubierta
trip-unnamed-weight = Peso
trip-remove-weight = Quitar { $name }
trip-forget = Quitar «{ $name }» de la lista
trip-finish-tape = Termine de medirla
trip-mend = Abrir sus datos
trip-figures = Todas las cifras
trip-log = Anotar este viaje
trip-log-title = Bitácora de viajes
trip-log-date = Fecha
trip-log-note = Nota
trip-log-verdict = Resultado
trip-log-save = Anotar
trip-log-catch = Pesca a bordo: { $weight }.
trip-logged = El viaje quedó en la bitácora.
trip-log-remove-last = Quitar el último viaje
trip-log-count = { $count ->
    [0] Aún no hay viajes
    [one] 1 viaje
   *[other] { $count } viajes
}
