## Veredictos y criterios

report-green = Cumple
report-amber = Precaución
report-red = No cumple
report-green-sentence = Cumple los criterios.
report-amber-sentence = Precaución: el margen es escaso o falta saber algo.
report-red-sentence = No cumple los criterios.
report-pass = Cumple
report-pass-by = Cumple por { $percent } %
report-fail = No cumple
report-unknown = Se desconoce
report-not-applicable = No aplica
report-bad-side = Cada cifra es la peor que permiten las medidas con cinta; por eso difiere de la curva central.
report-guidance = Solo como orientación. { $why }
report-as-guidance = { $name } (orientación)
report-criterion = Criterio
report-attained = Obtenido
report-required = Límite
report-needed = … su límite
report-margin = Margen
report-unit = Unidad
report-result = Resultado
report-clause = Apartado
report-remarks = Observaciones
report-at-most = { $criterion }, como máximo
report-enter-it = Falta ingresarlo
report-working = Desarrollo del cálculo
report-rule-set = Norma
report-side-by-side = Cada condición frente a cada norma

## La curva

report-gz-curve = Curva de estabilidad
report-no-curve = No hay curva para esta carga
report-heel = Escora
report-heel-to-starboard = Escora a estribor
report-heel-to-port = Escora a babor
report-to-starboard = A estribor
report-to-port = A babor
report-starboard = Estribor
report-port = Babor
report-side = Banda
report-righting-lever = Brazo adrizante, GZ
report-levers = Brazos adrizantes
report-gz-starboard = GZ a estribor
report-gz-port = GZ a babor
report-dynamic-levers = Brazos dinámicos
report-dynamic-lever = Área bajo la curva
report-floods-at = Se inunda, { $angle }°
report-peak-at = { $lever } m a { $angle }°
report-deck-under-at = Cubierta al agua, { $angle }°
report-rests-at = En reposo, { $angle }°
report-area-between = Área { $from }°–{ $to }°
report-doubt = Incertidumbre

## Dibujos

report-profile = Perfil
report-plan = Planta
report-section = Sección, vista desde popa
report-deck-water-section = Agua en cubierta a { $angle }°, vista desde popa
report-deck-water = Agua en cubierta
report-catch = Pesca
report-fuel = Combustible
report-ice = Hielo
report-water = Agua
report-bilge-keel = Quilla de balance
report-draft-marks = Marcas de calado
report-fixed-ballast = Lastre fijo
report-flooded = Inundado
report-opening-open = Abertura
report-opening-shut = Siempre cerrada
report-freeboard-cm = Francobordo { $height } cm
report-deck-under-cm = Cubierta { $height } cm bajo el agua
report-buoyancy = Empuje, en B
report-weight = Peso, en G
report-lever-balanced = En equilibrio
report-lever-rights = Un brazo neto de { $lever } m la adriza
report-lever-heels = Un brazo neto de { $lever } m la escora más

## Una condición de carga

report-displacement = Desplazamiento
report-kg = Altura de G, KG
report-free-surface = Corrección por superficie libre
report-gm = Altura metacéntrica, GM
report-heel-at-rest = Escora en reposo
report-capsizes = Zozobra
report-upright = Adrizada
report-lolls = Dormida a { $angle }°
report-lists-starboard = { $angle }° a estribor
report-lists-port = { $angle }° a babor
report-draft = Calado
report-draft-midships = Calado al medio
report-draft-aft = Calado a popa
report-draft-fore = Calado a proa
report-mark-reads = Lectura en: { $mark }
report-trim = Asiento
report-even-keel = Aguas iguales
report-by-the-head = { $trim } m a proa
report-by-the-stern = { $trim } m a popa
report-freeboard = Francobordo
report-least-freeboard = Francobordo menor
report-greatest-gz = Mayor GZ que cuenta
report-peak-angle = Escora en ese GZ
report-deck-edge-angle = La cubierta entra al agua a
report-flooding-angle = Ángulo de inundación
report-vanishing-angle = La estabilidad se anula a
report-none = Ninguno
report-weights = Pesos
report-item = Concepto
report-mass = Peso
report-vcg = VCG
report-lcg = LCG
report-tcg = TCG
report-free-surface-moment = Superficie libre
report-total = Total
report-method-shifting = Los líquidos buscan su nivel en cada escora y asiento.
report-method-inertia = Los líquidos se corrigen con sus momentos de superficie libre en posición adrizada.
report-method-formula = Los líquidos se corrigen con la fórmula de Mfs de la Disposición 34 de Uruguay, §5c.

## Condiciones comparadas

report-conditions = Condiciones de carga
report-condition = Condición
report-the-worst = { $name } (la peor)
report-all-curves = Curvas de todas las condiciones, en la banda más débil
report-governed-by = Lo determina
report-before-and-after = Antes y después de cada modificación
report-before = Antes
report-modification = Modificación
report-compared-in = Comparación con esta carga: { $condition }

## Hidrostáticas

report-kb = KB
report-bm = BM
report-km = KM
report-bml = BML
report-kml = KML
report-lcb = LCB
report-lcf = LCF
report-waterplane = Flotación
report-midship-area = Sección maestra
report-wetted-area = Mojada
report-tpc = TPC
report-mct = MTC
report-cb = Cb
report-cp = Cp
report-cm = Cm
report-cw = Cf
report-height = Altura
report-hydrostatic-chart-0 = Desplazamiento
report-hydrostatic-chart-1 = Centro de carena y metacentro transversal
report-hydrostatic-chart-2 = Metacentro longitudinal
report-hydrostatic-chart-3 = Centros de carena y de flotación, a lo largo
report-hydrostatic-chart-4 = Áreas
report-hydrostatic-chart-5 = Toneladas por centímetro de inmersión
report-hydrostatic-chart-6 = Momento para cambiar el asiento un centímetro
report-hydrostatic-chart-7 = Coeficientes de forma
report-hydrostatic-centres = Hidrostáticas: desplazamiento y centros
report-hydrostatic-areas = Hidrostáticas: áreas y coeficientes
report-hydrostatic-note = En agua de { $density } t/m³. Calados y alturas se miden desde la línea base, y las abscisas desde el origen del casco.
report-cross-curves = Curvas cruzadas
report-kn-note = Con asiento libre, partiendo de aguas iguales. GZ = KN − KG·sen θ.
report-kn-level = Con el asiento fijo en aguas iguales. GZ = KN − KG·sen θ.
report-kn-by-the-head = Con el asiento fijo en { $angle }° a proa. GZ = KN − KG·sen θ.
report-kn-by-the-stern = Con el asiento fijo en { $angle }° a popa. GZ = KN − KG·sen θ.
report-kn-given = Tal como figuran en sus tablas. GZ = KN − KG·sen θ.
report-gz-given = Tal como figuran en sus tablas, para un KG supuesto de { $kg } m.
report-sounding = Sonda
report-fill = Llenado
report-volume = Volumen

## Límites

report-kg-limits = KG máximo y GM mínimo
report-highest-kg = KG máximo
report-least-gm = GM mínimo
report-kg-note = Con la embarcación adrizada y en aguas iguales. Compare con el KG después de sumarle la corrección por superficie libre.
report-kg-ranges = Con { $displacement } t los criterios solo se cumplen con un KG de { $ranges } m.
report-nothing-passes = Nada cumple: { $criterion }
report-provisional = Algunos criterios no se pudieron evaluar, así que los límites reales pueden ser menores.
report-least-allowed-freeboard = Francobordo mínimo admisible
report-deepest-draft = Calado máximo
report-greatest-displacement = Desplazamiento máximo
report-draft-note = Válido con G a no más de { $kg } m de altura, como con esta carga: { $condition }
report-greatest-loads = Cargas máximas
report-place = Lugar
report-most = Como máximo
report-boxes = Cajas
report-loads-note = Cada límite vale por separado, con todo lo demás como en esta carga: { $condition }
report-only-between = { $place }: los criterios solo se cumplen con { $ranges } t.
