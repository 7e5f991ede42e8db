## Normas

rules-fao-2005 = FAO/OIT/OMI 2005
rules-fao-2005-source = Directrices voluntarias para buques pesqueros pequeños: criterios A a F, para embarcaciones con cubierta.
rules-imo-fishing = OMI, buques pesqueros
rules-imo-fishing-source = Código de Estabilidad sin Avería 2008, B 2.1.3. Desde 12 m.
rules-imo-weather = OMI, viento y balance
rules-imo-weather-source = El criterio meteorológico del Código de 2008, según Malpica y Bardales. Desde 24 m.
rules-water-on-deck = Agua en cubierta
rules-water-on-deck-source = Disposición 34 de Uruguay, §7h, con el método del RD 543/2007 y de 46 CFR 28.565.
rules-uruguay-34 = Uruguay, Disposición 34
rules-uruguay-34-source = Disposición Marítima 34 (1987), §2, y §7f para las escotillas de bodega.
rules-approximate-gm = GM aproximada
rules-approximate-gm-source = Disposición 34 de Uruguay, §8. Para embarcaciones de menos de 30 m sin curvas cruzadas.
rules-spain-543 = España, RD 543/2007
rules-spain-543-source = Anexo II, de 12 a 24 m: curva, viento, agua en cubierta, izado y francobordo.
rules-us-46cfr28 = Estados Unidos, 46 CFR 28
rules-us-46cfr28-source = 28.570, y 28.545 para el izado. Desde 79 pies.
rules-rahola = Rahola
rules-rahola-source = Brazos mínimos a 20°, 30° y 40° (1939), según Malpica y Bardales.
rules-nickum = Nickum
rules-nickum-source = GM, balance y francobordo (1975), según Malpica y Bardales.
rules-dutch = Criterio holandés
rules-dutch-source = Una línea que la curva debe alcanzar, con menos de 500 TRB, según Malpica y Bardales.
rules-japanese = Criterio japonés
rules-japanese-source = GM y francobordo de embarcaciones pequeñas (1964), según Malpica y Bardales.
rules-takagi = Takagi
rules-takagi-source = GM, periodo de balance e índice C (1960), según Malpica y Bardales.

## Criterios. El veredicto se los cita a la tripulación.

criterion-area-30 = Reserva de estabilidad hasta 30°
criterion-area-40 = Reserva de estabilidad hasta 40°
criterion-area-30-40 = Reserva de estabilidad de 30° a 40°
criterion-gm = Estabilidad inicial (GM)
criterion-angle-of-max-gz = Escora del brazo máximo
criterion-latest-angle-of-max-gz = Escora del brazo máximo
criterion-gz-30 = Brazo adrizante desde 30°
criterion-gz-at-20 = Brazo adrizante a 20°
criterion-gz-at-30 = Brazo adrizante a 30°
criterion-gz-at-40 = Brazo adrizante a 40°
criterion-weather-heel = Escora con viento constante
criterion-weather-deck-edge = Escora por viento frente al borde de cubierta
criterion-weather-areas = Reserva ante una racha con balance
criterion-deck-water = Reserva con agua en cubierta
criterion-hold-hatch = Escora que inunda la escotilla de bodega
criterion-hold-flooded = Estabilidad con la bodega inundada
criterion-afloat = Mantenerse a flote
criterion-approximate-gm = Estabilidad inicial (GM), por fórmula
criterion-gm-by-roll = Estabilidad inicial (GM), por su balance
criterion-nickum-freeboard = Francobordo y obra muerta
criterion-dutch-line = Brazo adrizante frente a la línea holandesa
criterion-seiner-gm = Estabilidad inicial (GM) de un cerquero
criterion-freeboard = Francobordo
criterion-roll-period = Periodo de balance
criterion-takagi-c = Índice C de Takagi
criterion-lift-deck-dry = Cubierta fuera del agua al izar
criterion-positive-to = Escora hasta la que se adriza
criterion-lift-heel = Escora al izar
criterion-lift-area = Reserva al izar
criterion-range = Rango de estabilidad
criterion-own-area = Reserva de estabilidad de { $from }° a { $to }°
criterion-own-gz = Brazo adrizante a { $heel }°
criterion-own-gz-from = Brazo adrizante desde { $heel }°
lever-deck-water = Brazo del agua
lever-dutch = Línea holandesa
lever-lift = Brazo de izado, ya descontado

## Ámbito

scope-decked-only = Esta norma es para embarcaciones con cubierta.
scope-length-unknown = Esta norma depende de su eslora, que no se ha indicado.
scope-from-length = Esta norma es para embarcaciones de { $least } m o más.
scope-under-length = Esta norma es para embarcaciones de menos de { $limit } m.
scope-under-tonnage = Su tonelaje es menor que el de la norma.
scope-tonnage-unsaid = Nadie ha indicado si por su tonelaje le corresponde esta norma.
scope-ratio = Su { $ratio } de { $value } queda fuera del rango de la fórmula ({ $span }).
scope-sheer = La fórmula exige al menos el arrufo normal, y no se ha confirmado.

## Datos que faltan

unknown-length = No se ha indicado su eslora.
unknown-beam = No se ha indicado su manga.
unknown-depth = No se ha indicado su puntal.
unknown-needs-hull = Esta comprobación necesita la forma del casco.
unknown-windage = Nadie ha anotado lo que recibe el viento.
unknown-bulwark = No se ha ingresado una amurada sobre su cubierta. Si no tiene, indíquelo en Normas.
unknown-wooden = Nadie ha indicado si es de madera.
unknown-purse-seiner = Nadie ha indicado si pesca con red de cerco.
unknown-boom-trawler = Nadie ha indicado si arrastra con tangones.
unknown-alpha = El factor japonés α solo se conoce para embarcaciones de madera.
unknown-gyradius = No se ha indicado el factor m de Takagi, y el resultado depende de él.
unknown-roll-period = No se ha cronometrado su balance.
unknown-gm-margin = Su GM no viene de una prueba de inclinación, y no se ha fijado un margen por ello.
unknown-own-empty = { $rules } aún no tiene límites.
unknown-own-limit = El límite { $number } de { $rules } necesita un mínimo de cero o más, y escoras crecientes de 0° a 90°.

## Por qué no aplica un criterio

exempt-deck-stays-dry = El borde de la cubierta no entra al agua.
exempt-no-deck = No tiene cubierta que retenga agua.
exempt-no-bulwark = No tiene amurada que retenga agua.
exempt-no-hatch = Ninguna escotilla de bodega abierta entra al agua mientras puede adrizarse.
exempt-flooded-hold-met = La escotilla se inunda antes de 20°, pero cumple el §2 con la bodega inundada. Su curva intacta sigue terminando en la escotilla.
exempt-not-seiner = La GM de los cerqueros no le corresponde.
exempt-not-wooden = El límite para embarcaciones de madera no le corresponde.
exempt-no-safe-zone = C se da sin veredicto: no se dispuso de la figura con su límite.
exempt-ample-area = No se exigen viento ni agua en cubierta: el área hasta 30° es de 0,065 m·rad o más.
exempt-no-lift = No se está izando nada.
exempt-small-lift = El momento del izado no supera 0,67·W·GM·F/B.
exempt-intact-met = Cumple 28.570 mientras iza, así que no se exige el área residual.
exempt-residual-met = Mientras iza, el área residual de 28.545 sustituye a 28.570.

## Observaciones

remark-peak-preferably-beyond-30 = El brazo máximo debería darse, de preferencia, a más de 30°.
remark-no-area-b = La curva no supera el brazo escorante antes de terminar: no hay área b.
remark-blown-over = El viento constante por sí solo la haría zozobrar.
remark-roll-25 = El balance se toma de 25°, en lugar del ángulo del Código.
remark-beam-beyond-table = Su B/d de { $ratio } queda fuera de la tabla; se usa el último valor.
remark-period-beyond-table = Su periodo de balance queda fuera de la tabla.
remark-round-bilge = El pantoque se toma como redondo, que balancea más.
remark-hold-flooded = El peor caso es con el { $percent } % del espacio libre de la bodega inundado. Lo determina: { $criterion }.
remark-stiff = Con GM mayor de 0,60 m es dura, y tendrá un balance brusco.
remark-no-period = Sin GM positiva no tiene periodo de balance.
remark-period-estimated = El periodo se estima con su manga, calado y GM.

## La pantalla

rules-choose = Elegir
rules-compare = Comparar
rules-own = Propias
rules-country = País
rules-country-hint = El viaje, los límites y la cartilla de carga siguen esta elección.
rules-country-any = Cualquier país (FAO)
rules-country-peru = Perú
rules-country-spain = España
rules-country-united-states = Estados Unidos
rules-country-uruguay = Uruguay
rules-sets = Normas
rules-keep-one = Hace falta al menos una norma.
rules-unrecognised = Esta versión no la conoce: desmárquela para seguir.
rules-inputs = Lo que preguntan estas normas
rules-todays-load = Con la carga de hoy
rules-yes = Sí
rules-no = No
rules-unsaid = Sin indicar
rules-thin-margin = El margen es escaso bajo
rules-complete-superstructure = Tiene superestructura completa
rules-consented-gm = GM menor aceptada por la autoridad
rules-consented-gm-hint = Vale con superestructura completa o, en las normas de la OMI y de Uruguay, desde 70 m.
rules-consented-gz-cut = Reducción de GZ aceptada por la autoridad
rules-consented-gz-cut-hint = Solo FAO, y como máximo 2(24 − L) %.
rules-full-wind = Usar 504 Pa de viento a cualquier altura
rules-roll-25 = Tomar 25° de balance, como Malpica y Bardales
rules-no-bulwark = No tiene amurada
rules-uruguay-applies = ¿Por su tonelaje le corresponde la Disposición 34?
rules-standard-sheer = Su arrufo es al menos el normal
rules-gm-margin = Margen de GM si no tiene prueba de inclinación
rules-wooden = ¿Es de madera?
rules-purse-seiner = ¿Pesca con red de cerco?
rules-boom-trawler = ¿Arrastra con tangones?
rules-hatches-shut = Lleva las escotillas cerradas en el mar
rules-protected-waters = Solo iza en aguas protegidas
rules-roll-period = Un balance completo, cronometrado
rules-roll-period-hint = En su peor condición de trabajo.
rules-alpha = Factor japonés α
rules-alpha-hint = 0,28 para madera, si se deja vacío.
rules-beta = Factor japonés β
rules-beta-hint = 0,52 si se deja vacío.
rules-gyradius = Factor m de Takagi
rules-gyradius-hint = De 0,44 a 0,60.
rules-which = Normas que se comparan
rules-all = Todas
rules-chosen = Las suyas
rules-compare-hint = Comparar no cambia las normas con las que se la evalúa.
rules-export = Exportar todas las cifras
rules-print = Imprimir
rules-own-hint = Una autoridad o un instructor puede escribir aquí una norma. Viaja en el archivo de la embarcación.
rules-own-travels = Propia: viaja en su archivo.
rules-own-new = Norma nueva
rules-own-name = Nombre
rules-own-in-use = Evaluarla con esta norma
rules-own-count = Límites: { $count }
rules-own-limit = Límite
rules-own-measure = Qué se mide
rules-own-area = Área bajo la curva
rules-own-gz = GZ a una escora
rules-own-gz-from = Mayor GZ desde una escora
rules-own-heel = Escora
rules-own-from = Desde
rules-own-to = Hasta
rules-own-least = Como mínimo
