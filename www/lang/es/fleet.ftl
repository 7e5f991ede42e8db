## Resumen de un barco

fleet-title = Flota
fleet-unnamed = Sin nombre
fleet-pending = Por revisar
fleet-unjudged = Sin resultado
fleet-unfinished = En medición
fleet-worst-is = Peor: { $name }.
fleet-see-trip = La carga de hoy pide precaución. Abra el barco y vea Viaje.
fleet-no-conditions = No tiene condiciones de carga, así que no se revisó lo que lleva.
fleet-damage-not-judged = Sus casos de avería no se revisan en la lista de la flota.
fleet-changed-meanwhile = Cambió mientras se revisaba.
fleet-card-stale = Su cartilla impresa está desactualizada.
fleet-hold-or-deck = Bodega { $hold } t o cubierta { $deck } t
fleet-hold-is = Bodega { $mass } t
fleet-deck-is = Pesca { $mass } t
fleet-freeboard-is = Marca a { $height } cm
fleet-no-limits = No se hallaron límites: vea su cartilla.
fleet-limits-pending = Límites aún sin calcular.
fleet-limits-note = Cada límite vale por separado, con tanques llenos o bajos, y en él el margen puede ser escaso. Para pesca en bodega y en cubierta a la vez, vea su cartilla de carga. Los límites valen tanto como los datos de arriba.
fleet-hull-lines = Plano de líneas
fleet-hull-tables = Tablas
fleet-hull-tape = Medido con cinta
fleet-weight-estimated = Peso estimado
fleet-weight-rolled = Solo prueba de balance
fleet-weight-sister = De un barco gemelo
fleet-weight-modified = Modificado tras inclinarlo
fleet-weight-inclined = Inclinado
fleet-openings-listed = Anotadas
fleet-openings-unlisted = Sin anotar
fleet-no-test = Sin pruebas

## Columnas

fleet-boat = Barco
fleet-verdict = Resultado
fleet-worst = Peor condición
fleet-hold = Máximo en bodega sin cubertada
fleet-deck = Máximo en cubierta con bodega vacía
fleet-lift = Izada máxima sin pesca
fleet-freeboard = Marca de francobordo
fleet-hull = Casco
fleet-weight = Centro de gravedad
fleet-openings = Aberturas
fleet-last-test = Última prueba
fleet-test-date = Fecha de la prueba
fleet-trips = Viajes
fleet-remarks = Observaciones

## La lista

fleet-reading = Leyendo los barcos…
fleet-empty = Cada barco que edite, mida o abra queda guardado aquí, en este equipo. Todavía no hay ninguno.
fleet-add-samples = Agregar los barcos de ejemplo
fleet-count-red = { $count ->
    [one] 1 no cumple
   *[other] { $count } no cumplen
}
fleet-count-amber = { $count } con precaución
fleet-count-green = { $count ->
    [one] 1 cumple
   *[other] { $count } cumplen
}
fleet-count-unjudged = { $count } sin resultado
fleet-count-pending = { $count } por revisar
fleet-search = Buscar
fleet-sort = Ordenar
fleet-by-name = Por nombre
fleet-by-verdict = Peor primero
fleet-by-test = Prueba más vieja
fleet-by-catch = Más pesca
fleet-by-change = Último cambio
fleet-none-found = Ningún barco tiene ese nombre.
fleet-tick = Elegir { $name }
fleet-untick = Desmarcar
fleet-on-screen = abierto
fleet-page = Página { $page } de { $pages }
fleet-earlier = Página anterior
fleet-later = Página siguiente

## Varios barcos a la vez

fleet-for-all = { $count ->
    [one] Para el único barco.
   *[other] Para los { $count } barcos. Marque algunos para elegirlos.
}
fleet-for-found = { $count ->
    [one] Para el barco encontrado.
   *[other] Para los { $count } barcos encontrados.
}
fleet-for-ticked = { $count ->
    [one] Para el barco marcado.
   *[other] Para los { $count } barcos marcados.
}
fleet-cards = Cartillas de carga
fleet-print-cards = Imprimir cartillas
fleet-download-cards = Descargar las cartillas
fleet-without-card = Barcos que quedaron sin cartilla
fleet-cards-missing = { $count ->
    [one] Un barco quedó sin cartilla.
   *[other] { $count } barcos quedaron sin cartilla.
} La primera página dice por qué.
fleet-csv = Resumen (CSV)
fleet-csv-incomplete = { $count ->
    [one] Un barco aún se está calculando, y su fila lo dirá.
   *[other] { $count } barcos aún se están calculando, y sus filas lo dirán.
} El cálculo sigue mientras esta pantalla esté abierta.
fleet-csv-anyway = Descargar ahora
fleet-add = Agregar barcos
fleet-new = Barco nuevo
fleet-add-files = Archivos de barcos
fleet-not-added = No se agregó { $name }. { $cause }
fleet-open-not-kept = { $name } está abierto y entra en la flota con el primer cambio.
fleet-keep-open = Agregarlo ahora

## Un barco

fleet-saved = Último cambio: { $time }.
fleet-open = Abrir el barco
fleet-download = Descargar
fleet-remove = Eliminar
fleet-remove-question = ¿Eliminar { $name } de este equipo, con sus pruebas y viajes? No se puede deshacer. Los respaldos y las copias lo conservan.
fleet-sister = Copiar para un gemelo
fleet-sister-of = Gemelo de { $name }
fleet-sister-name = Nombre del barco gemelo
fleet-sister-hint = Recibe el mismo casco, tanques, pesos y condiciones, pero no las pruebas ni los viajes. Dos gemelos pueden ser muy distintos: no dará verde hasta tener su propia prueba de inclinación.
fleet-make-sister = Hacer la copia

## Viajes

fleet-log = Bitácora de viajes
fleet-log-detail = De todos los barcos, con el último primero
fleet-no-trips = No hay viajes anotados. Abra un barco y anote cada uno en Viaje.
fleet-trips-total = { $count ->
    [one] Un viaje
   *[other] { $count } viajes
}, con { $mass } t de pesca.
fleet-trips-unread = { $count ->
    [one] Un barco no se puede leer, y faltan sus viajes.
   *[other] { $count } barcos no se pueden leer, y faltan sus viajes.
}
