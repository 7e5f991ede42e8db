## Starting

tape-intro = Con una cinta métrica, un cordel y una plomada se obtienen su forma y su peso, sin planos. Cada medida se guarda al anotarla.
tape-family = Tipo de casco
tape-family-seiner = Cerquero de madera, mangudo
tape-family-trawler = Arrastrero de pantoque redondo
tape-family-chine = Pantoque vivo (fondo en V)
tape-family-skiff = Bote de fondo plano
tape-family-canoe = Canoa
tape-deck-hint = Con cubierta quiere decir una cubierta estanca de proa a popa. Si duda, elija «Sin cubierta».
tape-water = Flota en
tape-sea = Agua de mar
tape-fresh = Agua dulce
tape-path = Cómo medir
tape-quick = Rápido
tape-thorough = A fondo
tape-sections = Secciones por medir
tape-effort = { $count } medidas en tierra y luego 4 a flote. Cuanto más mida, menos duda queda; puede agregar secciones después.
tape-begin = Empezar a medir
tape-set-up = Antes de empezar
tape-set-up-tools = Necesita cinta métrica, cordel, plomada, un listón recto y un nivel.
tape-set-up-upright = Apuntálelo firme y adrizado, más o menos como flota.
tape-set-up-string = Tienda el cordel a nivel, a su costado, a la altura del punto más bajo de la quilla.
tape-set-up-heights = Toda altura se toma desde el cordel: trasládelo con el listón y el nivel. Mida por fuera del forro, en metros.
tape-next = Siguiente
tape-back = Atrás
tape-it-is-right = Está bien, seguir

## The readings

tape-edge-deck = borde de la cubierta
tape-edge-gunwale = borde de la regala
tape-length = Eslora total
tape-bow-height = Altura de la proa
tape-stem-rake = Lanzamiento de la roda
tape-stern-breadth = Ancho de la popa
tape-stern-height = Altura de la popa
tape-stern-foot = Pie de la popa
tape-stern-rake = Lanzamiento de la popa
tape-amidships = Al centro: { $part }
tape-in-section = Sección { $section }: { $part }
tape-part-breadth = manga
tape-part-sheer = altura del { $edge }
tape-part-keel = altura de la quilla
tape-part-bottom = fondo, punto { $point }
tape-part-side = costado, punto { $point }
tape-part-chine-height = altura del pantoque
tape-part-chine-inset = distancia al pantoque
tape-freeboard-port = A flote: francobordo a babor
tape-freeboard-starboard = A flote: francobordo a estribor
tape-freeboard-stern = A flote: francobordo a popa
tape-freeboard-bow = A flote: francobordo a proa
tape-how-length = Mida a nivel desde el extremo de la popa hasta la punta de la proa, sin contar timón, motor ni herrajes.
tape-how-bow-height = En la punta de la proa, mida desde el cordel hasta el { $edge }.
tape-how-stem-rake = Cuelgue la plomada de la punta de la proa. A { $at } m sobre el cordel, mida a nivel desde ella hasta el casco.
tape-how-stern-breadth = Mida de banda a banda en la popa, por el { $edge }. Si termina en punta, anote 0.
tape-how-stern-height = En una esquina de la popa, mida desde el cordel hasta el { $edge }.
tape-how-stern-foot = Mida desde el cordel hasta el pie del espejo, donde termina el forro del fondo. No cuente la quilla ni el talón.
tape-how-stern-rake = Cuelgue la plomada del extremo de la popa. Mida a nivel desde ella hasta ese mismo pie: 0 si el espejo es vertical.
tape-how-breadth = Marque el costado a { $at } m de la popa. Allí mida de banda a banda por el { $edge }, sin el verduguillo.
tape-how-sheer = En la marca, mida desde el cordel hasta la cubierta, donde toca el costado. No hasta el tope de la amurada.
tape-how-gunwale = En la marca, mida desde el cordel hasta el borde de la regala.
tape-how-keel = Bajo la marca, mida desde el cordel hasta la cara inferior de la quilla o el talón, o del fondo si no los tiene: 0 si están a nivel.
tape-how-beside-keel = Bajo la marca, mida desde el cordel hasta el forro del fondo, justo al lado de la quilla o el talón.
tape-how-bottom = Bajo la marca, aléjese { $at } m del centro de la quilla. Mida a plomo desde el cordel hasta el casco.
tape-how-side = Cuelgue la plomada del { $edge }, en la marca. A { $at } m sobre el cordel, mida a nivel desde ella hasta el casco: 0 si lo toca.
tape-how-chine-height = Bajo la marca, mida desde el cordel hasta el pantoque: la arista donde el fondo se une al costado. Donde se pierde, tome la media altura.
tape-how-chine-inset = Cuelgue la plomada del { $edge }, en la marca. Mida a nivel desde ella hasta el pantoque.
tape-how-freeboard-port = Póngalo a flote en agua calma, achicado, sin gente, redes, hielo ni pesca. A babor, a { $at } m de la popa, mida desde el { $edge } hasta el agua.
tape-how-freeboard-starboard = Haga lo mismo a estribor, desde el { $edge } hasta el agua. Mida desde otro bote, para no escorarlo.
tape-how-freeboard-stern = Desde el punto de la popa cuya altura tomó en tierra, mida a plomo hasta el agua.
tape-how-freeboard-bow = Desde el punto de la proa cuya altura tomó en tierra, mida a plomo hasta el agua.

## The fittings

tape-gravity = Altura de su centro de gravedad
tape-how-gravity = La cinta no la puede medir. Hasta hacer una prueba de inclinación, se supone entre { $low } y { $high } m sobre el cordel. Deje las casillas vacías si no tiene mejor dato; suba el máximo si lleva equipo pesado en alto.
tape-lowest-kg = Como mínimo
tape-highest-kg = Como máximo
tape-hold = Bodega
tape-how-hold = Mida desde la popa hasta cada extremo de la bodega, y desde la cubierta hasta su piso.
tape-hold-aft = Empieza, desde popa
tape-hold-fore = Termina, desde popa
tape-hold-depth = Hondura bajo cubierta
tape-boards = Hay tablas que impiden que la pesca se corra
tape-has-none = No tiene
tape-hatch = Escotilla de la bodega
tape-how-hatch = Mida la escotilla y cuánto sube su brazola sobre la cubierta. Se cuenta como abierta.
tape-hatch-length = Largo
tape-hatch-width = Ancho
tape-coaming = Altura de la brazola
tape-boxes = Dónde va la pesca
tape-how-boxes = Mida desde la popa hasta cada extremo del sitio donde se estiban las cajas.
tape-opening = Por dónde más puede entrar agua
tape-how-opening = Busque la puerta, ventilación u otra escotilla que se sumergiría primero al escorar y que no cierra estanca. Mida hasta su esquina baja exterior.
tape-how-notch = ¿Tiene un rebaje para el motor, o un agujero, más bajo que la regala? Mida hasta su esquina baja exterior.
tape-from-stern = Desde la popa
tape-opening-out = Desde el centro
tape-opening-sill = Sobre la cubierta
tape-opening-drop = Bajo la regala
tape-tank = Combustible
tape-how-tank = Indique cuánto cabe en total en sus tanques, cuánto había al medir los francobordos y dónde queda su centro.
tape-tank-litres = Capacidad
tape-litres-aboard = A bordo al medir
tape-loads = Lo que lleva
tape-how-loads = En un viaje normal. Anote 0 si no lleva redes.
tape-crew = Personas
tape-nets = Redes y aparejos, secos
tape-box-mass = Una caja llena de pescado
tape-name-boat = Barco medido
tape-name-hold = Bodega
tape-name-fuel = Combustible
tape-name-hatch = Escotilla
tape-name-opening = Abertura más baja
tape-name-boxes = Cajas de pescado
tape-name-deck-boxes = Cajas en cubierta
tape-name-nets = Redes
tape-name-crew = Tripulación

## Refusals and queries

tape-unfinished = falta terminar de medirlo con la cinta.
tape-missing = Falta anotar: { $measure }.
tape-impossible = { $measure }. { $cause }
tape-range = entre { $least } y { $most }{ $unit }
tape-must-be = No puede ser: debe estar { $range }.
tape-unusual = Es poco común: se esperaba { $range }. Revíselo, por favor.
tape-centimetres = { $doubt } Si quiso decir { $typed } cm, anote { $metres }.
tape-section-adrift = La eslora cambió tanto que la sección { $section } ya no queda en su sitio. Revise la eslora, o borre esta manga y vuelva a medir la sección.
tape-weightless = con estos francobordos no pesaría casi nada. Revíselos, y también el combustible a bordo.
tape-no-room-for-tank = no cabe tanto combustible en ese sitio. Revise la capacidad y la posición del tanque.
tape-queried = { $count ->
    [one] Hay una medida poco común. Si está mal, el resultado también.
   *[other] Hay { $count } medidas poco comunes. Si una está mal, el resultado también.
}

## The survey as a whole

tape-all-readings = Todas las medidas
tape-what = Qué
tape-reading = Medida
tape-unit = Unidad
tape-choices = Tipo de casco y secciones
tape-another = Medir otro barco
tape-resume = Seguir midiendo
tape-can-wait = Puede parar y seguir otro día. No habrá resultado hasta terminar.
tape-complete = Ya está todo medido.
tape-finish = Calcular su estabilidad
tape-finish-again = Las medidas cambiaron: se recalcula su peso y su centro de gravedad vuelve al rango supuesto, así que aplique de nuevo la prueba de inclinación si la tiene. La bodega, el tanque, las aberturas y las cargas pueden rehacerse, y se pierden los cambios que les hizo, o quedar tal como están.
tape-finish-afresh = Rehacerlos
tape-finish-keep = Dejarlos como están
tape-empty-weight = Su peso en vacío
tape-from-to = { $least } a { $most }
tape-bad-side = La franja muestra lo que la cinta deja en duda. Se lo juzga por el lado desfavorable.
tape-narrow-most = Lo que más reduciría la duda: { $remedy }
tape-remedy-incline = una prueba de inclinación, en Pruebas.
tape-remedy-weigh = pesarlo con grúa o en remolque, y anotar ese peso en Barco.
tape-remedy-sections = medir sus secciones. Elija «A fondo» más abajo; lo ya medido se conserva.
tape-remedy-section = medir una sección más. Aumente el número de secciones más abajo.
tape-sources = De dónde viene la duda
tape-source = Duda en
tape-share = Brazo adrizante perdido, media hasta 40°
tape-source-shape = Su forma
tape-source-weight = Su peso
tape-source-gravity = Su centro de gravedad
tape-may-sink = Podría no flotar
tape-assumed = La forma del tanque, el sitio de las redes y la tripulación y el tamaño de las cajas son supuestos. Corríjalos en Barco, y agregue otras aberturas, la amurada, la caseta y la pluma.
tape-to-trip = Cargarlo
tape-to-tests = Prueba de inclinación

## Drawings

tape-draw-tape = cinta
tape-draw-string = Cordel
tape-draw-plumb = Plomada
tape-draw-bow = Proa
tape-draw-stern = Popa
tape-draw-so-far = Su casco, según lo medido
tape-draw-measured = Sección medida
tape-draw-guessed = Supuesta
