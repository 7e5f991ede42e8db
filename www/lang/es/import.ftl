## Any file

import-in-turn = { $first } { $second }
import-with-flag = { $message } ({ $flag })
import-unreadable = No se puede leer { $path }: { $cause }
import-empty = El archivo está vacío.
import-not-text = Esto no es una tabla, una malla ni un archivo de casco que Adriza lea. Guárdelo como CSV, xlsx, STL u OBJ.
import-too-large = El archivo pasa de { $megabytes } MB, el máximo que se lee en este formato.
import-other-format = Adriza no lee archivos { $format }. Exporte el casco como STL, OBJ o cartilla de trazado.
import-freeship-model = Este es un modelo de FREE!ship (.fbm), que guarda una red de control y no la superficie del casco. Ábralo en FREE!ship y use Archivo, Exportar y luego STL, GHS u Offsets.
import-delftship-model = Este es un modelo de DELFTship (.fbm), que solo abre DELFTship. Allí, use Export y luego STL o Table of offsets.
import-boat-file = Esto es JSON, quizá un archivo de embarcación. Un casco es una cartilla de trazado o una malla.
import-cut-short = El archivo está cortado en la línea { $line }. Vuelva a exportarlo o copiarlo.
import-bad-number = Línea { $line }: «{ $text }» no es un número.
import-wrong-count = Línea { $line }: debería haber { $wanted } números y hay { $found }.
import-unknown-reference = Línea { $line }: «{ $text }» no corresponde a nada definido antes en el archivo.
import-out-of-range = Hay puntos a más de 10 000 km del origen. Revise las cifras y las unidades.
import-same-axis = Un mismo eje no puede apuntar hacia arriba y hacia proa.

## Tables

import-unpacks-too-large = El libro ocupa más de { $megabytes } MB al descomprimirlo. Guarde como CSV solo la hoja que necesita.
import-too-many-cells = La tabla tiene más de { $limit } celdas, el máximo que se lee.
import-damaged-workbook = No se puede abrir el libro: está dañado, tiene contraseña o no es xlsx, ods ni Excel 97–2003. Guárdelo como CSV o xlsx.
import-no-such-sheet = No hay una hoja «{ $name }». Las hojas son: { $names }.
import-sheet-read = De las { $count } hojas se leyó «{ $name }».
import-no-numbers = La tabla no tiene números.
import-row-cut-short = La fila { $row } es más corta que las demás: el archivo parece cortado.
import-ambiguous-number = Fila { $row }, columna { $column }: el signo de «{ $text }» puede ser decimal o de miles.
import-not-a-number = Fila { $row }, columna { $column }: «{ $text }» no es un número.
import-empty-cell = Fila { $row }, columna { $column }: falta un número.
import-wrong-unit = Fila { $row }, columna { $column }: la unidad de «{ $text }» no corresponde a esta columna.
import-stray-cell = Fila { $row }, columna { $column }: «{ $text }» queda después de la última columna. Quizá una coma decimal partió un número en dos.
import-missing-column = La tabla no tiene la columna «{ $name }». Sus encabezados son: { $headers }.
import-unnamed-columns = La tabla tiene { $found } columnas de números y ningún encabezado. Nómbrelas en una primera fila: { $names }.

## Offsets

import-ask-stations = La tabla no dice a qué distancia están sus { $count } secciones.
import-ask-waterlines = La tabla no dice a qué altura están sus { $count } líneas de agua.
import-ask-beam = Las semimangas parecen fracciones de la mayor, así que hace falta la manga.
import-ask-units = FREE!ship escribe este archivo en pies o en metros, según la versión. En pies tiene { $if_feet } m de eslora; en metros, { $if_metres } m.
import-not-offsets = Esto no es una cartilla de trazado, que tiene columnas x, y, z, o secciones contra líneas de agua.
import-not-in-stations = Los puntos no forman secciones. Si son los puntos de control de un programa de diseño, no están sobre el casco: exporte la cartilla de trazado o un STL.
import-unordered = Los puntos de la sección en x = { $x } m no siguen un orden reconocible. Escríbalos de la quilla a la borda.
import-unknown-header = Fila { $row }, columna { $column }: «{ $text }» no es una sección, una línea de agua ni una línea del casco.
import-negative-breadth = Fila { $row }, columna { $column }: una semimanga no puede ser negativa.
import-repeated-waterline = Hay dos líneas de agua a la misma altura, { $z } m.
import-wrong-list-length = La tabla necesita { $wanted } posiciones y se dieron { $found }.
import-not-positive = La separación y la manga deben ser mayores que cero.
import-loft-too-few-stations = Un casco necesita al menos dos secciones, en lugares distintos de la eslora.
import-loft-too-many-points = Hay más puntos de los que se leen: { $limit } en total o { $each } en una sección.
import-loft-out-of-range = La sección { $station } tiene una cifra demasiado grande o que no es un número.
import-loft-negative-breadth = La sección en x = { $x } m tiene una semimanga negativa.
import-loft-too-few-points = La sección en x = { $x } m tiene muy pocos puntos. Solo la primera y la última pueden ser un solo punto.
import-points-sorted = Los puntos de algunas secciones estaban desordenados y se ordenaron de la quilla hacia arriba.
import-one-side-read = Hay puntos con semimanga negativa y sin par en la otra banda. Se dejaron fuera y se reflejó una sola banda.
import-stations-in-inches = Las medidas están en pies y las secciones se tomaron en pulgadas: en pies sería demasiado larga para su manga.
import-lines-left-out = Se dejaron fuera, por estar sobre la borda o no tener altura o semimanga: { $names }.
import-pieces-left-out =
    { $count ->
        [one] Se dejó fuera un tramo de sección (cubierta, superestructura o apéndice).
       *[other] Se dejaron fuera { $count } tramos de sección (cubiertas, superestructuras o apéndices).
    }
import-station-count = El archivo dice tener { $stated } secciones y tiene { $found }.
import-false-deck = La línea de cubierta del archivo sigue la superestructura y se dejó fuera: el casco termina en la línea de agua más alta.

## Meshes

import-too-many-triangles = La malla tiene más de { $limit } triángulos, el máximo que se lee. Exporte una más gruesa.
import-no-faces = El archivo no tiene caras. Exporte el casco como malla.
import-stl-cut-short = El archivo STL dice tener { $stated } triángulos y contiene { $found }: está cortado o dañado.
import-bad-triangle = El triángulo { $triangle } tiene un vértice que no es un número.
import-no-displacer = El archivo GHS no tiene ninguna parte que desplace agua.
import-ghs-partial = El componente { $name } tiene una efectividad de { $effectiveness }. Uno parcial se deja fuera si suma flotabilidad y cuenta entero si la resta.
import-no-volume = El casco no encierra volumen: es plano o es una superficie abierta que no se puede cerrar.
import-open-below = La malla está abierta por debajo y no se puede cerrar. Si está boca abajo, indique qué eje apunta hacia arriba.
import-large-hole = La malla está abierta y no se puede cerrar: hay un hueco de { $area } m² alrededor de x = { $x }, y = { $y }, z = { $z } m que no es la cubierta ni un extremo.
import-not-one-sided = La malla ocupa las dos bandas, así que no se puede reflejar.
import-tangled = Las caras de la malla se enciman demasiado para repararla. Una sus cuerpos en el programa que la creó y vuelva a exportarla.
import-repair-empty-faces =
    { $count ->
        [one] Se quitó una cara sin área.
       *[other] Se quitaron { $count } caras sin área.
    }
import-repair-repeated-faces =
    { $count ->
        [one] Se quitó una cara repetida.
       *[other] Se quitaron { $count } caras repetidas.
    }
import-repair-warped-faces =
    { $count ->
        [one] Una cara alabeada se dividió por su centro.
       *[other] { $count } caras alabeadas se dividieron por su centro.
    }
import-repair-sheets =
    { $count ->
        [one] Se dejó fuera una lámina sin espesor (mamparo, amurada o aleta).
       *[other] Se dejaron fuera { $count } láminas sin espesor (mamparos, amuradas o aletas).
    }
import-repair-mixed-winding = Unas caras miraban hacia dentro y otras hacia fuera. Ahora todas miran hacia fuera.
import-repair-inside-out = La malla estaba del revés y se invirtió.
import-repair-seams = La malla venía en { $count } parches sueltos, que se unieron.
import-repair-holes =
    { $count ->
        [one] Se tapó un agujero.
       *[other] Se taparon { $count } agujeros.
    }
import-repair-mirrored = El archivo traía medio casco. Se reflejó respecto de crujía.
import-repair-transom = Un extremo abierto se cerró con un espejo plano.
import-repair-loose-parts =
    { $count ->
        [one] Se dejó fuera una superficie suelta que no encierra nada.
       *[other] Se dejaron fuera { $count } superficies sueltas que no encierran nada.
    }
import-repair-overlap = Se unieron los cuerpos encimados, para que ningún espacio cuente dos veces.
import-deck-added = El archivo no trae cubierta. Se añadió una plana y estanca de borda a borda; si es una embarcación abierta, esa flotabilidad no existe.

## Signs of a wrong reading

import-unlikely-size = Tiene { $length } m de eslora, lo que es poco probable. Revise las unidades.
import-unlikely-shape = Tiene { $length } m de eslora, { $beam } m de manga y { $depth } m de alto, una forma poco probable. Revise los ejes y las unidades.
import-perhaps-half = Es plana contra crujía: puede que esto sea solo medio casco.
import-perhaps-hollow = Encierra muy poco volumen para su tamaño. Si el modelo tiene interior además de exterior, exporte solo el forro exterior: si no, solo flota el espesor del casco.
import-lopsided = Sus dos bandas no son iguales. Puede que esté tumbada de costado.
import-off-centre = Su centro está en y = { $y } m, fuera de la crujía del archivo. Las posiciones se miden desde el origen del archivo.
import-perhaps-backwards = La proa es mucho más llena que la popa. Puede que esté al revés.

## A booklet's tables

import-ask-levers = La tabla no dice si sus brazos son KN o GZ para un KG supuesto.
import-levers-are-kn = La tabla llama KN a sus brazos. Tomarlos por GZ exageraría la estabilidad.
import-not-cross-curves = Esto no son curvas cruzadas, que dan un brazo para cada desplazamiento y cada ángulo de escora.
import-negative-displacement = Un desplazamiento no puede ser negativo: { $value } t.
import-repeated-value = La tabla trae { $value } dos veces.
import-heel-out-of-range = Una escora de { $value }° pasa de 180°.
import-row-count = La tabla necesita de 2 a { $limit } filas y tiene { $found }.

## The screen for reading a hull

import-open-file = Abrir archivo
import-paste = Pegar tabla
import-type = Escribir tabla
import-paste-here = Pegue aquí las celdas, con sus encabezados
import-kinds = Qué lee Adriza
import-kind-tables = Una cartilla de trazado, como puntos x, y, z o como secciones contra líneas de agua: CSV, texto, Excel o LibreOffice.
import-kind-meshes = Una malla del casco entero o de una banda: STL u OBJ.
import-kind-programs = Un archivo de geometría de GHS, o texto exportado de FREE!ship o DELFTship.
import-drop-hint = También puede soltar un archivo en cualquier parte de la página. Nunca sale de este equipo.
import-no-drawings = ¿No tiene planos? Mídala con una cinta métrica.
import-boat-stays = La embarcación que tenía abierta no cambió.
import-your-table = Su tabla
import-length = Eslora
import-beam = Manga
import-depth = Puntal
import-questions = Falta un dato
import-station-spacing = Entre secciones
import-station-list = O, si es desigual, cada sección
import-waterline-spacing = Entre líneas de agua
import-waterline-list = O, si es desigual, cada línea de agua
import-list-hint = En metros, separadas por espacios. Si da también una separación, son múltiplos de ella.
import-bad-list = «{ $text }» no es una lista de números.
import-decimal = El signo decimal es
import-decimal-comma = La coma: 1,250 es 1¼
import-decimal-point = El punto: 1.250 es 1¼
import-how = Unidades y ejes
import-units = ¿En qué unidad están las cifras?
import-units-stated = El archivo dice: { $units }. Una cifra escrita con su unidad la conserva.
import-units-unstated = El archivo no lo dice. Elija la que dé su eslora verdadera.
import-metres = metros
import-centimetres = centímetros
import-millimetres = milímetros
import-feet = pies
import-inches = pulgadas
import-bow-axis = Eje hacia proa
import-up-axis = Eje hacia arriba
import-sheet = Hoja
import-straight = Unir los puntos con rectas
import-straight-hint = Si no, se alisa entre ellos y los codillos quedan vivos.
import-mirror = Es una sola banda: añadir la otra
import-deck-question = ¿Tiene cubierta estanca?
import-decked = Sí, con cubierta
import-undecked = No, es abierta
import-deck-missing-hint = El archivo no trae cubierta. Si la tiene, se pone una plana de borda a borda. Una embarcación abierta se inunda por la borda.
import-deck-hint = El casco viene cerrado por arriba, pero así suelen dibujarse también las abiertas. Una embarcación abierta se inunda por la borda.
import-accept = Usar como embarcación nueva
import-replace = Cambiar solo el casco
import-replace-hint = Al cambiar solo el casco, los pesos, tanques y aberturas de «{ $name }» quedan donde están, así que el archivo debe tener el mismo origen. Su KG pasa a ser estimado hasta que se adopte de nuevo su prueba de inclinación.
import-new-boat = Embarcación nueva
import-guessed-both = El peso y el centro de gravedad son solo suposiciones. El resultado no vale hasta que ponga los verdaderos.
import-guessed-mass = El peso sigue siendo una suposición. Ponga el verdadero.
import-guessed-centre = La altura del centro de gravedad sigue siendo una suposición. Ponga la verdadera.
import-guessed-note = Empezó con un peso supuesto de { $mass } t y un centro de gravedad supuesto a { $z } m de altura. Si siguen esas cifras, no son las suyas.
import-cells = La tabla
import-cells-hint = Cambie una celda, o pegue un bloque en ella, y se vuelve a leer. Su archivo no se modifica.
import-cell = Fila { $row }, columna { $column }
import-add-row = Fila
import-add-column = Columna
import-earlier-rows = Filas anteriores
import-later-rows = Filas siguientes
import-rows = Filas { $first } a { $last } de { $count }

## Her lines

import-view = El casco en tres dimensiones
import-view-hint = Arrastre para girarla, o véala desde
import-view-quarter = La amura
import-view-side = El través
import-view-ahead = Proa
import-view-above = Arriba
import-view-below = Abajo
import-bow = Proa
import-stern = Popa
import-waterline = Flotación con la carga de hoy
import-body-plan = Caja de cuadernas
import-profile = Perfil, con longitudinales
import-half-breadth-plan = Planta, con líneas de agua
import-half-breadths = Semimangas
import-no-lines = De esta embarcación solo se conocen sus tablas, así que no hay formas que dibujar.
import-export = Para otros programas
import-export-offsets = Cartilla (CSV)
import-export-stl = Casco (STL)
import-export-hint = En metros: x hacia proa, y hacia babor, z hacia arriba.
import-too-many-weights = La tabla tiene más de { $limit } pesos. Agrupe antes algunos.
