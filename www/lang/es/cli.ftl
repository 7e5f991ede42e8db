cli-about = { $subject }: { $cause }
cli-warning = aviso: { $warning }
cli-draft-outside = --draft { $draft } no corta el casco, que va de z = { $bottom } a { $top } m.
cli-unknown-condition = La embarcación no tiene la condición «{ $name }». Sus condiciones son: { $known }.
cli-no-kg-passes = Con { $displacement } t ningún KG cumple los criterios. { $cause }
cli-provisional = Hay criterios sin determinar: los límites reales pueden ser menores.
cli-levers = Brazos adrizantes
cli-heel = Escora a estribor
cli-trim = Asiento a proa
cli-dynamic-lever = Brazo dinámico
