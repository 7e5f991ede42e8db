## Lugares y pantallas

page-trip = Viaje
page-boat = Barco
page-tests = Pruebas
page-learn = Aprender
page-fleet = Flota
page-booklet = Cuaderno de estabilidad
page-import = Casco desde un archivo
page-lines = Plano de líneas
page-tape = Medir con cinta
page-rules = Normas
page-roro = Averías de ro-ro

## Controles

page-back = Volver
page-undo = Deshacer
page-redo = Rehacer
page-theme = Pantalla clara u oscura
page-close = Cerrar
page-cancel = Cancelar
page-remove = Quitar
page-less = Menos: { $what }
page-more = Más: { $what }
page-step = Paso { $step } de { $steps }
page-table = Tabla
page-read-out = Toque el gráfico para leerlo.
page-more-rows = { $count ->
    [one] Hay una fila más en el CSV.
   *[other] Hay { $count } filas más en el CSV.
}

## Datos erróneos

page-needs-number = { $field }: escriba un número. Sigue valiendo el valor anterior.
page-not-a-number = { $field }: «{ $text }» no es un número. Sigue valiendo el valor anterior.
page-at-least = { $field }: no puede ser menor que { $limit }. Sigue valiendo el valor anterior.
page-above = { $field }: debe ser mayor que { $limit }. Sigue valiendo el valor anterior.
page-at-most = { $field }: no puede ser mayor que { $limit }. Sigue valiendo el valor anterior.
page-whole-number = { $field }: debe ser un número entero. Sigue valiendo el valor anterior.
page-file-too-large = { $name } pesa más de { $limit } MB, que es lo máximo que Adriza abre.
page-file-unreadable = El navegador no pudo leer { $name }.

## Cálculo

page-working = Calculando…
page-cancelled = Cancelado.
page-again = Calcular de nuevo
page-no-verdict = Sin resultado
page-work-failed = El cálculo se detuvo por un fallo. Su barco no ha cambiado.
page-download-boat = Descargar el barco
page-about = Acerca de Adriza
page-about-standing = Adriza dice si una carga cumple criterios de estabilidad publicados. Eso no descarta un vuelco con mal tiempo. Ninguna autoridad la ha aprobado.
page-about-version = Versión { $version }. Software libre, con licencia MIT o Apache-2.0. El español es traducción de un modelo de lenguaje.
page-licences = Licencias
