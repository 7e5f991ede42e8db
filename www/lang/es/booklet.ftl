## Portada y capítulos

booklet-title = Cuaderno de estabilidad
booklet-imprint = Adriza { $version } · huella { $fingerprint }
booklet-page = Página { $number } de { $pages }
booklet-all-green = Todas las condiciones de carga cumplen los criterios ({ $all } de { $all }).
booklet-some-amber = Condiciones de carga con margen escaso o algo sin conocer: { $count } de { $all }.
booklet-some-red = Condiciones de carga que no cumplen los criterios: { $count } de { $all }.
booklet-judged-by = Criterios: { $rules }.
booklet-missing = Lo que falta
booklet-nothing-missing = Nada, salvo las firmas.
booklet-lacking = Falta. { $what }
booklet-identity = Este documento
booklet-program = Programa
booklet-fingerprint = Huella de los datos
booklet-not-approved = Adriza no está aprobada por ninguna autoridad. Este estudio solo vale cuando un profesional habilitado lo revisa y lo firma. La huella cambia cada vez que cambian los datos en que se basa.
booklet-contents = Índice
booklet-contents-note = Los párrafos (§) son los del anexo de la Disposición Marítima 34 de Uruguay a los que responde cada capítulo.
booklet-particulars = Características y convenciones
booklet-lines = Plano de líneas
booklet-hydrostatics = Curvas hidrostáticas
booklet-cross-curves = Curvas cruzadas de estabilidad
booklet-tanks = Tanques, bodegas y superficies libres
booklet-freeboard = Francobordo mínimo
booklet-deck-loads = Máximo de pescado y cajas vacías en cubierta
booklet-ballast = Lastre
booklet-forms = Registro de tanques
booklet-assumptions = Hipótesis de cálculo
booklet-signatures = Firmas
booklet-endorsement = Estudio de estabilidad de { $name }, calculado con los datos cuya huella es { $fingerprint }.
booklet-name = Nombre
booklet-licence = Matrícula o cargo
booklet-place-and-date = Lugar y fecha
booklet-signature = Firma
booklet-written = Se escribió { $path }: { $pages } páginas.

## Lo que puede faltar

booklet-no-lines = El plano de líneas: solo se conoce por tablas.
booklet-taped = Un plano de líneas levantado: el casco se midió con cinta y se evalúa en el extremo desfavorable de su incertidumbre.
booklet-no-hydrostatics = Sus tablas hidrostáticas.
booklet-no-cross-curves = Sus curvas cruzadas: una sola curva GZ vale para una sola carga.
booklet-needs-tables = Esto requiere su casco, o hidrostáticas con curvas cruzadas.
booklet-no-beam = Su manga, y por eso la tabla de periodos de balance.
booklet-no-freeboard = Su francobordo, que sus tablas no traen.
booklet-no-marks = La ubicación de sus marcas de calado.
booklet-no-tanks = Sus tanques: no hay ninguno anotado.
booklet-no-conditions = Sus condiciones de carga: no hay ninguna anotada.
booklet-no-six-conditions = Algunas de las seis condiciones de carga del §3, tal como las genera el programa.
booklet-no-deck-catch = Un lugar para pescado en cubierta. Mientras no se anote, no se puede llevar allí.
booklet-no-empty-boxes = Un lugar para cajas vacías en cubierta. Mientras no se anote, no se pueden llevar allí.
booklet-no-test = La prueba de inclinación. No se ha medido la altura de su centro de gravedad.
booklet-no-test-record = El informe de su prueba de inclinación. Se declara que su peso en rosca viene de una: adjúntelo.
booklet-sister-test = Su propia prueba de inclinación, que corrobore la de su gemela (§7b).
booklet-test-unreadable = El informe de su prueba de inclinación, que ya no concuerda con sus datos. { $cause }

## Características

booklet-length-overall = Eslora total
booklet-length = Eslora reglamentaria
booklet-beam = Manga
booklet-depth = Puntal
booklet-deck = Cubierta
booklet-decked = Con cubierta
booklet-open = Sin cubierta
booklet-bulwark = Altura de la amurada
booklet-hull-from = Casco conocido por
booklet-from-lines = Sus líneas
booklet-from-tables = Tablas
booklet-from-tape = Medición con cinta
booklet-kg-from = Altura de G según
booklet-kg-estimated = Estimación
booklet-kg-sister = Prueba de una gemela
booklet-conventions = Convenciones
booklet-convention-units = Metros, toneladas y grados. Las áreas bajo una curva van en metros-radianes.
booklet-convention-axes = Las abscisas (LCG, LCB, LCF) van hacia proa desde el origen del casco. Las alturas (KG, VCG, KB, KM) y los calados, desde la línea base; una marca de calado se lee desde su propio cero.
booklet-convention-symbols = Δ es el desplazamiento, G el centro de gravedad, B el de carena y M el metacentro. GZ es el brazo que la adriza, y KN ese brazo con G en la línea base. GM y GZ están corregidos por superficies libres. La embarcación vacía incluye su lastre fijo.
booklet-convention-marks = ✓ cumple el criterio; ! precaución; ✗ no cumple; ? se desconoce; – no aplica.
booklet-x = A proa
booklet-y = A la banda
booklet-z = Altura
booklet-centreline = crujía
booklet-openings = Aberturas
booklet-opening = Abertura
booklet-closure = Se considera
booklet-stays-open = Abierta
booklet-kept-shut = Cerrada: mantenerla así en el mar
booklet-small = Pequeña: cuenta hasta 30°
booklet-marks = Marcas de calado
booklet-mark = Marca
booklet-mark-zero = Altura de su cero
booklet-modifications = Modificaciones
booklet-in-lightship = Incluida en el peso en rosca
booklet-since-lightship = Sumada al peso en rosca

## Carga

booklet-as-she-is = Tal como está anotada, sin carga
booklet-condition = Condición { $number }: { $name }
booklet-other-loads = Para comprobar cualquier otra carga
booklet-other-loads-1 = Anote la embarcación vacía y cada peso a bordo, con su altura. La suma es el desplazamiento. Si su KG tiene incertidumbre, súmesela.
booklet-other-loads-2 = Multiplique cada peso por su altura y sume. Agregue el momento de superficie libre de cada tanque a medio llenar. Divida entre el desplazamiento: ese es su KG.
booklet-other-loads-3 = Lea las filas de la tabla anterior y posterior a ese desplazamiento. Su KG debe ser menor que ambas.
booklet-other-loads-4 = La tabla no vale con escora, con mucho asiento ni con una carga colgada por el costado.
booklet-how-to-check = Cómo comprobarlo
booklet-check-calm = En aguas calmas, adrizada y con la tripulación en crujía, mida a plomo desde el borde de la cubierta (no desde la tapa de regala) hasta el agua, en ambas bandas.
booklet-check-at = En ningún punto debe ser menor que { $least } cm. A plena carga, la cubierta queda más baja a unos { $x } m a proa del origen: pinte allí una marca en cada banda.
booklet-check-lowest = Donde la cubierta es más baja debe ser de { $least } cm como mínimo.
booklet-check-by-weight = Sus tablas no dan el francobordo: respete el calado o el desplazamiento máximo indicados arriba.
booklet-check-not-enough = El francobordo solo no basta. Con la carga alta o a una banda puede no cumplir los criterios aunque la marca siga seca.
booklet-mark-at-most = { $mark }, como máximo
booklet-freeboard-at-least = { $least } cm como mínimo
booklet-deepest-waterline = En su flotación máxima
booklet-where = Dónde van: el centro del piso de cada estiba
booklet-floor = Largo × ancho
booklet-tier = Alto de camada
booklet-per-tier = Por camada
booklet-unit-mass = Cada una
booklet-deck-loads-note = Cada límite vale por separado, con todo lo demás como en esa condición: no se pueden llevar todos a la vez, ni pasando de su francobordo mínimo. Use la tabla de la condición más parecida y, en la duda, la cifra menor.

## A bordo

booklet-capacities = Capacidades
booklet-density = Densidad
booklet-full = Lleno
booklet-greatest-moment = Mayor superficie libre
booklet-gm-lost = Pérdida máxima de GM
booklet-free-surface-1 = Un líquido, o pescado suelto, que llena un espacio a medias corre a la banda baja y quita estabilidad. Un espacio lleno o vacío no la quita.
booklet-free-surface-2 = Para corregir el GM, sume los momentos de superficie libre de los espacios a medio llenar, según las tablas siguientes, divida entre el desplazamiento y reste el resultado al GM.
booklet-free-surface-3 = Tenga el mínimo de tanques a medio llenar, las interconexiones cerradas, las tablas de la bodega puestas, las sentinas secas y las puertas de desagote libres.
booklet-gm-by-period = GM según el periodo
booklet-gm-from = GM desde
booklet-gm-to = GM hasta
booklet-period-by-draft = Balance más lento para el GM mínimo
booklet-longest-period = Periodo máximo
booklet-slow-roll = Si se balancea más lento de lo que indica la tabla puede faltarle estabilidad: quite peso de la cubierta.
booklet-ballast-warning = El lastre fijo, sólido o líquido, no se debe quitar ni mover en ninguna condición. Todas las cifras de este cuaderno dependen de él.
booklet-no-fixed-ballast = No hay ninguno anotado aparte. El que estaba a bordo al determinar su peso en rosca forma parte de él y debe quedarse.
booklet-ballast-tanks = Tanques de lastre, llenos
booklet-righting-moment = Momento escorante
booklet-list = Corrección de una escora
booklet-list-cause = Primero busque la causa: carga descentrada, agua en la sentina o la bodega, o tanques consumidos de forma desigual. Corríjala antes de agregar peso.
booklet-list-loll = Si cae de una banda a la otra, le falta estabilidad y no es un desequilibrio. En ese caso nunca ponga peso en la banda alta: baje pesos y elimine el agua suelta.
booklet-list-no-tanks = No tiene tanques de lastre. Corrija la escora moviendo carga baja o consumiendo combustible de la banda baja.
booklet-list-tanks = Si la carga está descentrada, llene un tanque a la vez en la banda alta y luego compruebe el francobordo. La escora corregida, en grados, es cerca de 57 × momento ÷ (desplazamiento × GM).
booklet-tank-number = Tanque { $number }
booklet-date-and-time = Fecha y hora
booklet-form-unit = sonda / t
booklet-form-note = Fotocopie esta página. Sonde cada tanque al zarpar y al arribar, y lea su peso en su tabla.

## Hipótesis

booklet-assume-still = Flota en aguas tranquilas de { $density } t/m³, y su casco no se deforma.
booklet-assume-trim = El asiento es libre en cada escora. Las curvas hidrostáticas y el KG máximo son para aguas iguales.
booklet-assume-tables = Sus tablas se interpolan linealmente y nunca se extrapolan. No consideran el asiento, y el casco se supone simétrico.
booklet-assume-tight = Casco y cubierta son estancos, salvo las aberturas anotadas. Amuradas, casetas y quillas ajenas a la forma del casco no dan flotabilidad.
booklet-assume-open = No tiene cubierta: su curva termina cuando la regala toca el agua.
booklet-assume-houses = Se mantienen estancas a la intemperie y dan flotabilidad: { $names }.
booklet-assume-flooding = La curva cuenta desde el ángulo de reposo hasta la primera abertura que se sumerge. Se evalúan ambas bandas y vale la peor.
booklet-assume-even = Cada bodega se carga de forma homogénea y los pesos estibados no se corren. Una carga colgada actúa en su pasteca.
booklet-assume-boards = No se corre, por ser hielo o estar contenido con tablas, lo que va en: { $names }.
booklet-assume-wet-nets = Las redes mojadas pesan 15 % más que secas (Real Decreto 543/2007 de España).
booklet-assume-icing = El hielo acumulado es de 30 kg/m² en cubiertas expuestas y 7,5 kg/m² en cada costado, en las condiciones que lo incluyen.
booklet-assume-no-icing = No se acumula hielo sobre ella.
booklet-assume-flooded = Un espacio inundado comunica con el mar y pierde su flotabilidad.
booklet-assume-doubt = Su peso en rosca puede errar en { $mass } t y su KG en { $kg } m. Un límite que cae dentro de esa incertidumbre no se da por cumplido.
booklet-assume-no-doubt = No se declaró incertidumbre para su peso en rosca, así que se toma como exacto.
booklet-assume-thin = Un margen menor que el { $percent } % de su límite se señala como escaso.
booklet-assume-consent = Consta que la autoridad le aceptó un GM o un GZ menor. Adjunte su conformidad.
booklet-assume-not-judged = No se evalúan aceleraciones, estabilidad de rumbo, olas rompientes o de popa, artes enganchados ni el estado de las puertas de desagote. El viento y el agua en cubierta solo se evalúan con los criterios que los nombran.
booklet-sources = Fuentes de los criterios

## La pantalla

booklet-about = Todo el estudio en un documento: líneas, curvas, pruebas, cada condición de carga, sus límites y el lugar para las firmas. Imprímalo, o elija «Guardar como PDF» al imprimir.
booklet-language = Idioma del cuaderno
booklet-print = Imprimir
booklet-save = Descargar
booklet-uruguay = Para Uruguay
booklet-uruguay-hint = Agrega los criterios de la Disposición Marítima 34, los de viento y agua en cubierta, y las seis condiciones de carga de su §3.
booklet-uruguay-set = Agregarlos a esta embarcación
