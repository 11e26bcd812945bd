// The errors that a user of the form commonly meets, in French. Any other stays in English.

/**
 * Each key is a cause or a remedy as the engine words it, with `{}` for what varies. A test finds each in the source.
 * @type {Record<string, string>}
 */
export const FRENCH_ERRORS = {
  // Numbers and units
  "`{}` is not a number": "`{}` n’est pas un nombre",
  "write a number and its unit, as in `300 mm`": "écrivez un nombre et son unité, comme `300 mm`",
  "write a number and its unit": "écrivez un nombre et son unité",
  "`{}` is too large, too small or too long": "`{}` est trop grand, trop petit ou trop long",
  "use at most 28 digits, between 1e-28 and 1e28": "utilisez 28 chiffres au plus, entre 1e-28 et 1e28",
  "use one decimal mark, and group thousands in threes":
    "utilisez un seul séparateur décimal, et groupez les milliers par trois",
  "`{}` is ambiguous: the comma may be a decimal mark or may group thousands":
    "`{}` est ambigu : la virgule peut séparer les décimales ou les milliers",
  "write `{}` or `{}`": "écrivez `{}` ou `{}`",
  "unknown unit `{}`": "unité inconnue `{}`",
  "use a unit such as mm, m, kN, kNm, MPa or cm2/m": "utilisez une unité comme mm, m, kN, kNm, MPa ou cm2/m",
  "use a unit such as `{}`": "utilisez une unité comme `{}`",
  "`{}` has no unit": "`{}` n’a pas d’unité",
  "write the unit, as in `{}`": "écrivez l’unité, comme `{}`",
  "write `{}` if that is meant": "écrivez `{}` si c’est bien cela",
  "write it without a unit": "écrivez cette valeur sans unité",
  "write `kgf` for kilogram-force": "écrivez `kgf` pour le kilogramme-force",
  "`{}` must be {}, but `{}` is {}": "`{}` doit être {}, mais `{}` est {}",
  "a pure number": "un nombre sans dimension",
  "a length": "une longueur",
  "an area": "une aire",
  "a volume": "un volume",
  "a second moment of area": "un moment quadratique",
  "a curvature": "une courbure",
  "a force": "une force",
  "a moment": "un moment",
  "a force per length": "une force linéique",
  "a stress": "une contrainte",
  "a unit weight": "un poids volumique",
  "a time": "une durée",
  "an angle": "un angle",
  "a temperature difference": "un écart de température",
  "a value in {}": "une valeur en {}",
  "cannot read `{}` as a date": "`{}` n’est pas une date lisible",
  "write year, month and day, as in 2026-03-31": "écrivez l’année, le mois et le jour, comme 2026-03-31",

  // Ranges and choices
  "`{}` must be greater than zero": "`{}` doit être supérieur à zéro",
  "`{}` cannot be negative": "`{}` ne peut pas être négatif",
  "correct the value": "corrigez la valeur",
  "this is impossible: {}": "ceci est impossible : {}",
  "this is not supported: {}": "ceci n’est pas pris en charge : {}",
  "correct the values so that {}": "corrigez les valeurs pour que {}",
  "{} cannot be `{}`": "{} ne peut pas valoir `{}`",
  "did you mean `{}`?": "vouliez-vous dire `{}` ?",
  "did you mean `{}`? Use one of: {}": "vouliez-vous dire `{}` ? Choisissez parmi : {}",
  "use one of: {}": "choisissez parmi : {}",
  "write `true` or `false`": "écrivez `true` ou `false`",
  "write `SI` or `US`": "écrivez `SI` ou `US`",
  "`{}` takes one value, not a list": "`{}` prend une seule valeur, pas une liste",
  "keep one": "n’en gardez qu’une",
  "`{}` has no annex `{}`": "`{}` n’a pas d’annexe `{}`",
  "`{}` has no rules for the kind `{}`": "`{}` n’a pas de règles pour le type `{}`",
  "there are no rules for the code `{}`": "il n’y a pas de règles pour le règlement `{}`",
  "there is no parameter `{}`": "il n’y a pas de paramètre `{}`",
  "list nationally determined parameters, or write `all`": "énumérez des paramètres nationaux, ou écrivez `all`",

  // Keys that are missing or out of place
  "{} has no value": "{} n’a pas de valeur",
  "write a value, or remove the key": "écrivez une valeur, ou supprimez cette donnée",
  "{} is empty": "{} est vide",
  "fill it in": "donnez-lui une valeur",
  "{} has no `{}`": "{} n’a pas de `{}`",
  "this item of `{}` has no `{}`": "cette ligne de `{}` n’a pas de `{}`",
  "an item of {}": "une ligne de {}",
  "the file": "le fichier",
  "add `{}`: {}": "ajoutez `{}` : {}",
  "a name that no other member has": "un nom que ne porte aucun autre élément",
  "the limit state of the case, such as uls, characteristic or quasi-permanent": "l’état limite du cas",
  "the kind of action, such as permanent, office or wind": "la nature de l’action",
  "the designer's figure, with its unit": "la valeur du projeteur, avec son unité",
  "this member has no `kind`": "cet élément n’a pas de type (`kind`)",
  "add one of: {}": "choisissez parmi : {}",
  "the file names no design code": "le fichier ne nomme aucun règlement",
  "unknown key `{}`": "donnée inconnue `{}`",
  "the keys here are: {}": "les données admises ici sont : {}",
  "`calcsheet example {}` shows the usual keys, and the rule reference lists them all":
    "l’exemple `{}` montre les données usuelles, et la liste des règles les donne toutes",
  "no check of this kind of member uses `{}`": "aucune vérification de ce type d’élément n’utilise `{}`",
  "remove it, or change `kind`": "supprimez cette donnée, ou changez de type",
  "a {} of this shape has no part `{}`": "un ouvrage de type {} et de cette forme n’a pas de partie `{}`",
  "remove the block, or correct the keys that give the shape": "effacez cette partie, ou corrigez les données de forme",
  "remove it": "supprimez cette donnée",
  "`{}` belongs to a load case": "`{}` se donne dans un cas de charge",
  "move it into a case: `cases: {ULS1: {state: uls, M: 220 kNm, V: 180 kN}}`":
    "déplacez cette donnée dans un cas : `cases: {ULS1: {state: uls, M: 220 kNm, V: 180 kN}}`",
  "`{}` is the same in every case": "`{}` est le même dans tous les cas",
  "move it up to the member": "donnez cette valeur pour l’élément",
  "`{}` is given twice": "`{}` est donné deux fois",
  "keep one of the two": "gardez l’un des deux",
  "{} has the wrong form": "{} n’a pas la bonne forme",
  "write a single value": "écrivez une seule valeur",
  "two members have the id `{}`": "deux éléments portent le nom `{}`",
  "give each member its own id": "donnez un nom différent à chacun",
  "the load `{}` has no forces": "la charge `{}` n’a aucun effort",
  "give them, as in `M: 80 kNm, V: 60 kN`": "donnez-les, comme `M: 80 kNm, V: 60 kN`",
  "this zone does not say where it ends": "cette zone ne dit pas où elle finit",
  "add `to`, as in `to: 6 m`": "donnez sa fin, comme `6 m`",
  "this zone ends before it begins": "cette zone finit avant de commencer",
  "list the zones with `to` rising": "rangez les zones par fin croissante",
  "the last zone ends at {}, and the structure at {}": "la dernière zone finit à {}, et l’ouvrage à {}",
  "leave `to` out of the last zone, or add a zone after it":
    "laissez vide la fin de la dernière zone, ou ajoutez une zone",
  "{} does not lie between {} and {}": "{} n’est pas compris entre {} et {}",
  "correct `to`, or remove the zones outside the structure":
    "corrigez la fin, ou supprimez les zones hors de l’ouvrage",
  "there is no quantity `{}` to hold the claim against":
    "il n’y a pas de grandeur `{}` à laquelle comparer cette valeur",
  "the member has no case `{}`": "l’élément n’a pas de cas `{}`",
  "`{}` differs from case to case, and the claim names none": "`{}` varie selon le cas, et aucun cas n’est indiqué",
  "add `case:`, such as: {}": "indiquez le cas, par exemple : {}",
  "`{}` cannot be changed in place": "`{}` ne peut pas être modifié depuis le formulaire",
  "change it in the text of the file; it may be shared through `&`, `*` or `<<`":
    "modifiez le texte YAML ; la valeur est peut-être partagée par `&`, `*` ou `<<`",
  "this is not valid YAML: {}": "ce texte YAML n’est pas valide : {}",
  "indent with spaces, close every bracket and quote, and put quotes round text that holds `: `":
    "indentez avec des espaces, fermez chaque crochet et guillemet, et mettez entre guillemets tout texte contenant `: `",

  // Bars
  "cannot read `{}` as bars": "`{}` n’est pas une notation d’armatures",
  'write bars as `4H20`, `4HA20 + 2HA16`, `7T14/m`, `Ø12 @ 150 mm` or, in quotes, "3 #8"':
    "écrivez par exemple `4HA20`, `4HA20 + 2HA16`, `7T14/m` ou `Ø12 @ 150 mm`",
  "these bars are `auto`, and have not been chosen yet": "ces armatures sont notées `auto` et restent à choisir",
  "`{}` does not divide into equal layers": "`{}` ne se divise pas en lits égaux",
  "list the layers, the outer first: `[4H20, 3H20]`":
    "énumérez les lits, en commençant par l’extérieur : `[4H20, 3H20]`",
  "`{}` has both a number of bars and a spacing": "`{}` donne à la fois un nombre de barres et un espacement",
  "keep one: `4H20` or `H20 @ 150 mm`": "gardez l’un des deux : `4HA20` ou `HA20 @ 150 mm`",
  "`{}` gives no spacing for the links": "`{}` ne donne pas l’espacement des cadres",
  "add it: `{} @ 200 mm`": "ajoutez-le : `{} @ 200 mm`",
  "`{}` does not say how many legs the links have": "`{}` ne donne pas le nombre de brins",
  "put the number of legs first; a closed link has two: `2H8 @ 200 mm`":
    "commencez par le nombre de brins ; un cadre en a deux : `2HA8 @ 200 mm`",
  "the number of bars in `{}` must be whole, from 1 to {}": "le nombre de barres de `{}` doit être un entier de 1 à {}",
  "write `none` for no bars": "écrivez `none` s’il n’y a pas de barres",
  "the bars of `{}` overlap": "les barres de `{}` se chevauchent",
  "the spacing is from centre to centre: check it and its unit":
    "l’espacement est d’axe en axe : vérifiez-le, ainsi que son unité",
  "`R` marks plain mild-steel bars, and the rules assume ribbed ones":
    "`R` désigne des ronds lisses, et les règles supposent des barres à haute adhérence",
  "if the bars are ribbed, write `H` or `Ø`": "pour des barres à haute adhérence, écrivez `HA` ou `Ø`",
  "a bar cannot be {} mm in diameter": "une barre ne peut pas avoir {} mm de diamètre",
  "give a diameter from 3 to 75, in millimetres": "donnez un diamètre de 3 à 75, en millimètres",
  "side bars must be counted": "les armatures de peau se donnent par leur nombre",
  "write the number on each side, as in `2H12`": "écrivez le nombre par face, comme `2HA12`",
  "the bars do not fit: with their cover they need a depth of {}, and `h` is {}":
    "les barres ne tiennent pas : avec leur enrobage, il leur faut une hauteur de {}, et `h` vaut {}",
  "check `h` and `cover`, or use fewer layers": "vérifiez la hauteur et l’enrobage, ou réduisez le nombre de lits",
  "the bars `{}` do not fit in a width of {}": "les barres `{}` ne tiennent pas dans une largeur de {}",
  "use fewer bars, or list two layers, the outer first: `[4H20, 2H20]`":
    "réduisez le nombre de barres, ou faites deux lits, en commençant par l’extérieur : `[4H20, 2H20]`",
  "the legs of `{}` do not fit in a width of {}": "les brins de `{}` ne tiennent pas dans une largeur de {}",
  "check `b` and `cover`, or use fewer legs": "vérifiez la largeur et l’enrobage, ou réduisez le nombre de brins",
  "the bars `{}` do not fit in the section": "les barres `{}` ne tiennent pas dans la section",
  "check `b`, `h` and `cover`": "vérifiez les dimensions et l’enrobage",
  "the bars `{}` do not fit in the section with their cover":
    "les barres `{}` ne tiennent pas dans la section avec leur enrobage",
  "use fewer bars, or check the sizes and `cover`":
    "réduisez le nombre de barres, ou vérifiez les dimensions et l’enrobage",
  "`{}` is not one ring of counted bars": "`{}` n’est pas un seul rang de barres données par leur nombre",
  "write the number all round, as in `8H25` or `4H25 + 4H20`":
    "écrivez le nombre total, comme `8HA25` ou `4HA25 + 4HA20`",
  "`{}` cannot be placed symmetrically in a rectangle": "`{}` ne peut pas être placé symétriquement dans un rectangle",
  "give an even number of one size, or four corner bars and pairs of smaller ones: `4H25 + 4H20`":
    "donnez un nombre pair d’un même diamètre, ou quatre barres d’angle et des paires plus petites : `4HA25 + 4HA20`",
  "the bars of a ring must be of one size": "les barres d’une couronne doivent avoir le même diamètre",
  "write them as in `8H25`": "écrivez-les comme `8HA25`",
  "a ring needs three or more bars, and room for them":
    "une couronne demande au moins trois barres, et la place de les loger",
  "check the bars, the diameter and `cover`": "vérifiez les barres, le diamètre et l’enrobage",
  "only an annular section has an inner ring of bars": "seule une section annulaire a une couronne intérieure",
  "give `D` and `D_i`, or remove `inner_bars`": "donnez `D` et `D_i`, ou supprimez les barres intérieures",
  "{} bars cannot have {} along each width face": "avec {} barres, il ne peut pas y en avoir {} sur chaque largeur",
  "give `n_b` from 2 to {}, corners included": "donnez `n_b` de 2 à {}, angles compris",

  // Tables of forces
  "cannot tell which program wrote this table, and so what its signs mean":
    "le logiciel qui a écrit ce tableau, et donc le sens de ses signes, ne peut pas être déterminé",
  "the column states no unit": "la colonne n’indique pas d’unité",
  "the cell is blank": "la cellule est vide",
};

/** The longest wording is the most particular, and is tried first. */
const PATTERNS = Object.entries(FRENCH_ERRORS)
  .sort(([a], [b]) => b.length - a.length)
  .map(([english, french]) => {
    const pieces = english.split("{}").map((piece) => piece.replace(/[^\w\s]/g, "\\$&"));
    return { pattern: new RegExp(`^${pieces.join("(.*?)")}$`, "s"), french };
  });

/** What varies is translated in its turn, unless it is quoted from the design. @param {string} english @returns {string | undefined} */
export function inFrench(english) {
  const found = PATTERNS.find(({ pattern }) => pattern.test(english));
  const values = found?.pattern.exec(english)?.slice(1) ?? [];
  return found?.french.replaceAll("{}", (_, at) => {
    const value = values.shift() ?? "";
    return found.french[at - 1] === "`"
      ? value
      : (inFrench(value) ?? value.replaceAll(" and ", " et ").replaceAll(" or ", " ou "));
  });
}
