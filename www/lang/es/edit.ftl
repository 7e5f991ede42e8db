## Vista general

edit-other-boat = Barco nuevo
edit-open-file = Abrir
edit-save = Guardar
edit-your-boat = Empiece con el suyo
edit-samples = Barcos de ejemplo
edit-open-sample = Abrir { $name }
edit-opened = Se abrió { $name }.
edit-not-opened = No se abrió { $name }. { $cause }
edit-aboard = Pesos y disposición
edit-studies = Estudio
edit-shape = Casco
edit-entered = { $count ->
    [0] Sin registros
    [one] 1 registro
   *[other] { $count } registros
}
edit-not-surveyed = Sin inspeccionar
edit-fittings-detail = Amurada, quillas, viento, marcas de calado
edit-limits-detail = KG máximo, francobordo mínimo, cargas máximas
edit-rules-detail = Con qué criterios se evalúa
edit-booklet-detail = Para imprimir y entregar a la autoridad
edit-roro-detail = Casos de avería y ensayo con modelo
edit-hull-detail = Nombre, cubierta, dimensiones, densidad del agua
edit-curves-detail = Hidrostáticas y curvas cruzadas
edit-tables-detail = Hidrostáticas y curvas cruzadas, o una curva GZ
edit-lines-detail = Secciones, perfil y vista 3D
edit-tape-detail = En la playa, sin planos
edit-import-detail = Tabla de puntos, hoja de cálculo o malla 3D
edit-axes = Las distancias se miden hacia proa desde el origen del casco, y las alturas desde la línea base.

## Campos comunes

edit-name = Nombre
edit-needs-name = Necesita un nombre. Se conserva el anterior.
edit-note = Nota
edit-x = A proa del origen
edit-y = Distancia a crujía
edit-z = Sobre la línea base
edit-side = Banda
edit-to-port = Babor
edit-to-starboard = Estribor
edit-lcg = G hacia proa (LCG)
edit-tcg = G a crujía (TCG)
edit-vcg = Altura de G (KG)
edit-aft-end = Extremo de popa
edit-fore-end = Extremo de proa
edit-bottom = Fondo
edit-top = Techo
edit-middle-y = Centro, a crujía
edit-width = Ancho
edit-length = Largo
edit-height = Alto
edit-mass = Peso
edit-weight = Peso
edit-weight-summary = { $mass } t a { $z } m de altura
edit-span-summary = { $kind }, de { $aft } a { $fore } m
edit-free-surface-moment = Momento de superficie libre

## Casco

edit-hull = Nombre y características
edit-deck = Cubierta
edit-decked = Con cubierta
edit-open-boat = Sin cubierta
edit-deck-hint = Un barco sin cubierta se inunda por la regala, y allí termina su curva.
edit-water-density = Densidad del agua
edit-boat-note = Matrícula, créditos y otras notas para los informes
edit-particulars = Dimensiones de registro
edit-particulars-hint = Deje una medida en blanco para que se tome del casco.
edit-length-overall = Eslora total
edit-rule-length = Eslora reglamentaria
edit-beam = Manga
edit-depth = Puntal
edit-bilge = Pantoque
edit-not-given = Sin indicar
edit-round = Redondo
edit-chines = Con codillo

## Peso y modificaciones

edit-lightship = Peso y centro de gravedad
edit-lightship-hint = El barco en rosca. El resultado es con la carga de hoy a bordo.
edit-bare-hint = Aún no tiene condiciones de carga, así que aquí puede probar con su peso total.
edit-evidence = Cómo se conoce la altura de G
edit-estimated = Estimada
edit-rolled = Por prueba de balance
edit-sister = Por prueba de inclinación de un gemelo
edit-inclined = Por su propia prueba de inclinación
edit-mass-doubt = Margen del peso, ±
edit-vcg-doubt = Margen del KG, ±
edit-fixed-ballast = Lastre fijo
edit-fixed-ballast-hint = Solo el lastre que no esté incluido en el peso de arriba. Va a bordo en todas las condiciones.
edit-modifications = Modificaciones
edit-modification = Modificación
edit-modifications-hint = Anote cada peso que se instale o se retire de forma permanente: un motor nuevo, un winche, una caseta.
edit-added-summary = { $date } · se instalaron { $mass } t
edit-taken-summary = { $date } · se retiraron { $mass } t
edit-date = Fecha
edit-way = El peso se
edit-put-aboard = Instaló
edit-taken-off = Retiró
edit-in-lightship = Anterior a la última medición del peso: ya está incluida
edit-before-after = Antes y después

## Espacios

edit-spaces = Tanques y bodegas
edit-spaces-hint = Cada espacio es una caja, que el casco recorta con su forma.
edit-tank = Tanque
edit-hold = Bodega
edit-machinery = Sala de máquinas
edit-superstructure = Superestructura
edit-compartment = Compartimento
edit-superstructure-hint = Aporta flotabilidad, así que debe ser resistente y estanca a la intemperie, con las puertas cerradas. Registre cualquier otra caseta como área expuesta al viento.
edit-contents = Contenido
edit-fuel = Combustible
edit-water = Agua dulce
edit-ballast-water = Agua de lastre
edit-catch = Pesca
edit-ice = Hielo
edit-density = Densidad de estiba
edit-no-density = Indique la densidad de su contenido. Hasta entonces no se puede llenar.
edit-boards = Tiene tablas que sujetan la pesca
edit-boards-hint = Sin ellas, el pescado a granel se corre como un líquido.
edit-permeability = Permeabilidad
edit-permeability-hint = La parte que pueden llenar el contenido o el mar.
edit-soundings = Tabla de sondas

## Estiba

edit-stowage = Cajas, redes, tripulación e izado
edit-stowage-hint = Dónde va cada carga y cuánto cabe como máximo. La cantidad a bordo se indica en Viaje o en una condición.
edit-empty-boxes = Cajas vacías
edit-nets = Redes
edit-crew = Tripulación
edit-stores = Víveres
edit-loose-ballast = Lastre
edit-lift = Carga colgada
edit-other = Otra carga
edit-boxes = cajas
edit-people = personas
edit-tonnes = toneladas
edit-place-summary = Hasta { $most } { $unit }, a { $z } m de altura
edit-load = Carga
edit-counted-in = Se cuenta en
edit-most = Como máximo
edit-unit-mass = Peso por unidad
edit-where = Dónde
edit-on-deck = En cubierta
edit-at-block = Indique la posición de la pasteca: allí actúa una carga colgada.
edit-at-floor = Indique el centro del piso bajo la pila.
edit-at-centre = Indique la posición del centro de la carga.
edit-stacked = Se apila y crece hacia arriba
edit-per-tier = Cantidad por hilada
edit-tier-height = Alto de una hilada

## Aberturas

edit-openings = Aberturas
edit-openings-hint = Escotillas, puertas, ventilaciones y tubos por donde puede entrar el mar. La primera que se sumerge pone fin a la curva.
edit-unsurveyed = Nadie ha registrado sus aberturas, así que el resultado no puede ser verde.
edit-no-openings = Lo revisé y no tiene ninguna
edit-hatch = Escotilla
edit-other-opening = Puerta, ventilación o tubo
edit-opening-summary = { $closure }, a { $z } m de altura
edit-closure = En el mar va
edit-open = Abierta
edit-shut = Cerrada
edit-small = Pequeña
edit-closure-hint = Cerrada: estanca a la intemperie, y se mantiene así. Pequeña: un paso de cable o cadena.
edit-at-sill = Indique el centro del umbral o del borde de la brazola.
edit-leads-to = Comunica con
edit-the-hull = El casco
edit-has-size = Indicar largo y ancho
edit-has-size-hint = Una escotilla ancha se inunda por una esquina antes que por el centro.

## Accesorios

edit-fittings = Cubierta y quillas
edit-bulwark = Amurada
edit-has-bulwark = Tiene amurada
edit-bulwark-height = Altura sobre cubierta
edit-well = Encierra solo parte de la cubierta
edit-freeing-port = Porta de desagüe
edit-freeing-ports-hint = Registre las portas de desagüe de una banda.
edit-port-summary = { $length } × { $height } m, a { $x } m
edit-keels = Quillas
edit-keels-hint = Quillas que no forman parte de la forma del casco. Amortiguan el balance y no aportan flotabilidad.
edit-bar-keel = Quilla de barra
edit-bilge-keels = Quillas de balance
edit-keel-depth = Alto
edit-keel-summary = { $area } m²
edit-windage = Área expuesta al viento
edit-windage-hint = Lo que recibe el viento además del casco, la amurada y las superestructuras: caseta, mástil, tambor.
edit-windage-unlisted = Nadie la ha registrado, así que los criterios de viento quedan sin determinar.
edit-no-windage = No hay nada más
edit-structure = Estructura
edit-marks = Marcas de calado
edit-marks-hint = Con ellas, los calados se dan tal como se leen en el casco, aunque la quilla sea inclinada.
edit-mark = Marca de calado
edit-mark-zero = Altura de su cero
edit-mark-summary = A { $x } m, con el cero a { $z } m

## Condiciones

edit-conditions = Condiciones de carga
edit-condition = Condición
edit-no-conditions = Aún no tiene condiciones. Registre sus tanques, bodegas y estibas, y luego genérelas.
edit-generate = Generar
edit-generate-hint = Se crean a partir de sus tanques, bodegas y estibas. Después puede editarlas.
edit-generate-lacks-density = { $name } no tiene densidad, así que quedará sin carga.
edit-condition-set = Qué condiciones
edit-keep-conditions = Conservar las condiciones actuales
edit-free-surface = La superficie libre se calcula con
edit-shifting = El traslado real del líquido
edit-inertia = La corrección por inercia
edit-formula = La fórmula Mfs de Uruguay
edit-other-weights = Otros pesos
edit-weather-and-gear = Redes mojadas, engelamiento y tiro del arte
edit-wet-nets = Las redes están mojadas
edit-icing = Engelamiento
edit-no-icing = Ninguno
edit-even-icing = Uniforme
edit-pull = Tiro del arte
edit-sideways = Tiro lateral
edit-downward = Tiro hacia abajo
edit-at-lead = Indique el punto por donde el cable sale del barco.
edit-flooded = Espacios inundados
edit-flooded-hint = Marque los espacios abiertos al mar.
edit-stated = Tomar el peso y G de un cuaderno
edit-stated-hint = Reemplazan a los del barco en rosca. Las cargas de arriba se les suman.
edit-forget = Quitar «{ $name }», que no existe en el barco
edit-copy = Copiar

## Estudio

edit-limits = Límites
edit-curves = Curvas del casco
edit-tables = Con las tablas de un cuaderno
edit-green = Cumple los criterios
edit-amber = Precaución
edit-red = No cumple los criterios
edit-new = Nuevo
edit-green-why = Con esta carga, según todas las normas elegidas.
edit-today = La carga de hoy
edit-compare-in = Comparar en
edit-floating = Cómo flota
edit-weights = Pesos a bordo
edit-heel = Escora
edit-no-section = No flota con esta escora.
edit-no-drawing = Solo se conoce por tablas, así que no hay casco que dibujar.
edit-hydrostatics = Hidrostáticas
edit-cross-curves = Curvas cruzadas
edit-trim = Asiento
edit-trimmed = Hacia
edit-by-the-stern = Popa
edit-by-the-head = Proa
edit-limits-hint = Hasta dónde se puede cargar sin dejar de cumplir sus criterios.
edit-choose-rules = Elegir las normas
edit-deepest = Calado máximo y francobordo mínimo
edit-on-top-of = Las cargas se prueban de una en una, a partir de
edit-no-limits = Una curva vale para una sola condición, así que no da límites.
edit-no-load-limits = Registre una bodega, un lugar para pesca o cajas vacías, o una carga colgada, para saber cuánto admite cada uno.

## Tablas

edit-what-you-have = Qué tiene
edit-both-tables = Hidrostáticas y curvas cruzadas
edit-one-curve = Una curva GZ
edit-hydrostatics-hint = Escriba o pegue una tabla con encabezado. Necesita desplazamiento y KM; también se usan calado, KB, francobordo y ángulo de inundación.
edit-cross-curves-hint = Una fila por desplazamiento, con las escoras en el encabezado.
edit-levers = Las curvas cruzadas dan
edit-levers-hint = Verifíquelo en el cuaderno. Tomar KN por GZ lo hace parecer mucho más estable de lo que es.
edit-gz-at-kg = GZ con un KG supuesto
edit-assumed-kg = KG supuesto
edit-gz-curve = Curva GZ
edit-gz-curve-hint = Dos columnas: escora en grados y GZ en metros, ya corregido por superficie libre.
edit-flooding-angle = Ángulo de inundación, si se conoce
edit-from-file = Leerla de un archivo
edit-decimal = Separador decimal
edit-decimal-either = Según la tabla
edit-decimal-comma = Coma
edit-decimal-point = Punto
edit-lacks-tables = Ingrese las dos tablas para verlas dibujadas aquí.
edit-lacks-curve = Ingrese la curva para verla dibujada aquí.
edit-lacks-gm = Ingrese el GM que corresponde a la curva.
edit-lacks-levers = Indique si las curvas cruzadas dan KN o GZ.
edit-lacks-kg = Ingrese el KG que suponen las curvas cruzadas.
edit-in-table = { $table }. { $cause }
edit-use-tables = Usar estas tablas
edit-new-boat = Mi barco
edit-hydrostatics-heading = Desplazamiento;KM;Calado;KB;Francobordo;Ángulo de inundación
edit-cross-curves-heading = Desplazamiento
edit-gz-curve-heading = Escora;GZ

## Observaciones y opciones

edit-remarks = Motivos y advertencias
edit-as-she-heels = Asiento al escorar
edit-free-trim = Libre
edit-fixed-trim = Fijo
edit-other-kinds = ¿No es un pesquero?
edit-is-roro = Es un buque ro-ro de pasaje
edit-curve-hint = Su curva se ingresó completa, así que el peso y el centro de aquí no la cambian.
edit-stated-today-hint = El barco en rosca. La carga de hoy toma el peso y G de un cuaderno, así que estos datos no cambian su resultado.
edit-weights-table = Desde una hoja de cálculo
edit-weights-paste = Pegue una tabla de pesos
edit-weights-hint = Con los encabezados nombre, peso, LCG y VCG, y TCG (positivo a babor) si lo tiene. En toneladas y metros, salvo que el encabezado diga otra cosa.
edit-weights-add = Agregar estos pesos
edit-weights-added = Pesos agregados: { $count }.
