## Guardado

keeping-saved = Guardado
keeping-saving = Guardando…
keeping-sample = Ejemplo
keeping-unkept = No está en la flota
keeping-no-storage = ! No se guarda
keeping-not-saved = ! Sin guardar
keeping-absent = Este navegador no deja guardar nada a Adriza: los cambios pueden perderse al cerrar la página. Descargue su trabajo antes de salir.
keeping-full = Este equipo está lleno y sus cambios no se guardaron. Descargue su trabajo y luego libere espacio.
keeping-refused = El navegador no dejó guardar sus cambios. Descargue su trabajo antes de salir.
keeping-download-all = Descargar todos los barcos
keeping-retry = Intentar guardar de nuevo
keeping-no-answer = El almacenamiento del navegador no respondió. No se cambió nada. Recargue la página e intente de nuevo.
keeping-gone = Ese barco ya no está en este equipo.
keeping-changed-elsewhere = Este barco se cambió en otra pestaña. Ahora ve esa versión.
keeping-forked = El mismo barco se cambió en dos pestañas. No se perdió nada: las dos versiones están en Flota.
keeping-other-version = { $name } (otra versión)
keeping-unreadable-title = Un barco no se puede leer
keeping-unreadable = Lo guardado de «{ $name }» no se puede leer. { $cause }
keeping-unreadable-kept = Se conserva sin tocar y aparece en Flota. Descárguelo para que alguien lo repare, o restaure un respaldo.
keeping-download-record = Descargarlo

## Respaldos

keeping-backups = Respaldo
keeping-back-up = Respaldar
keeping-restore = Restaurar
keeping-no-backup = No se ha hecho ningún respaldo desde este equipo.
keeping-last-backup = Último respaldo: { $date }.
keeping-may-be-cleared = El navegador puede borrar lo guardado aquí si falta espacio; Safari lo borra tras 7 días sin uso. Tenga un respaldo en otro lugar.
keeping-backed-up = { $count ->
    [one] El respaldo contiene un barco.
   *[other] El respaldo contiene { $count } barcos.
} Guárdelo fuera de este equipo.
keeping-restore-title = Restaurar barcos
keeping-restore-copy = Restaurar los barcos de esta copia
keeping-not-restored = No se restauró { $name }. { $cause }
keeping-not-a-backup = No es un respaldo ni una copia sin conexión de Adriza.
keeping-backup-newer = Tiene el formato { $format }, de una versión más nueva de Adriza. Ábralo con esa versión.
keeping-backup-damaged = Está cortado o dañado. Cópielo de nuevo.
keeping-partly-read = El archivo está cortado o dañado, y pueden faltar barcos. Cópielo de nuevo si puede.
keeping-arrivals = Nuevos: { $new }. Ya están aquí: { $same }. Distintos de la versión de aquí: { $differing }.
keeping-versions = { $name }: aquí { $here }, en el archivo { $there }
keeping-add-them = Agregar a la flota
keeping-keep-both = Conservar las dos versiones
keeping-keep-mine = Conservar solo la mía
keeping-replace = Reemplazar la mía
keeping-restored = { $count ->
    [one] Se restauró un barco.
   *[other] Se restauraron { $count } barcos.
}

## Copias sin conexión

keeping-pass-on = Compartir el barco
keeping-pass-on-hint = El enlace lleva el barco y la carga de hoy. La copia sin conexión es todo Adriza en un solo archivo, con el barco adentro, para pasarla por chat o en una memoria.
keeping-save-copy = Guardar copia sin conexión
keeping-send-copy = Enviar copia sin conexión
keeping-copy-opened = { $count ->
    [one] Esta copia trae un barco. Está en Flota.
   *[other] Esta copia trae { $count } barcos. Están en Flota.
}
keeping-copy-differs = { $count ->
    [one] Un barco de esta copia es distinto
   *[other] { $count } barcos de esta copia son distintos
} de la versión de este equipo. Las dos versiones están en Flota.
keeping-copy-damaged = No se puede leer lo que trae esta copia. { $cause }

## Enlaces

keeping-share-link = Enlace y código QR
keeping-share-title = Compartir { $name }
keeping-link = Enlace
keeping-qr = Código QR del enlace
keeping-no-qr = Es demasiado largo para un código QR. Envíe el enlace o una copia sin conexión.
keeping-send = Enviar
keeping-copy-link = Copiar enlace
keeping-copied = Enlace copiado.
keeping-copy-by-hand = El navegador no lo permitió. Seleccione el enlace y cópielo a mano.
keeping-link-hint = Todo viaja dentro del enlace y ningún servidor lo ve. Si hace cambios, envíe un enlace nuevo.
keeping-no-site = Este archivo no tiene dirección web, así que el enlace no abrirá solo en otro equipo. Allí, péguelo en Flota, «Abrir un enlace»; o envíe una copia sin conexión.
keeping-open-link = Abrir un enlace
keeping-paste-link = Pegue aquí el enlace
keeping-open = Abrir
keeping-link-opened = Se abrió { $name } desde un enlace.
keeping-nothing-changed = Sus barcos no han cambiado.
keeping-link-too-large = Es demasiado para un enlace. Envíe una copia sin conexión o el archivo del barco.
keeping-link-damaged = El enlace está cortado o dañado. Pídalo de nuevo y cópielo completo.
keeping-link-newer = El enlace viene de una versión más nueva de Adriza. Actualice esta y ábralo de nuevo.
keeping-link-unpacks-too-large = El enlace contiene más de { $megabytes } MB, que es lo máximo que Adriza abre desde un enlace.

## El sitio instalado

keeping-starts-offline = Adriza quedó guardado en este equipo y abre sin señal. Para ponerlo en la pantalla de inicio, use el menú del navegador; en un iPhone, Compartir y luego «Agregar a inicio».
keeping-install = Agregar a inicio
keeping-update-short = Actualice en Flota
keeping-update-ready = Hay una versión nueva de Adriza lista. Sus barcos quedan como están.
keeping-update = Actualizar ahora
keeping-update-waits = Adriza no se actualizó porque hay cambios sin guardar. Descargue primero su trabajo.
