package derive

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A term is a name for a property, without case, spaces or marks. Of two terms in one row, the earlier level stands.
type terms map[string]int

func termsOf(levels ...string) terms {
	all := terms{}
	for level, names := range levels {
		for name := range strings.SplitSeq(names, ",") {
			all[squeezed(name)] = level
		}
	}
	return all
}

// massTerms are the names of the mass itself. A load, a limit, a capacity or a mass with contents is not among them.
var massTerms = termsOf(
	`mass, weight, wgt, mass each, weight each, unit mass, unit weight, piece weight, part mass, part weight, item mass, item weight,
	own mass, own weight, self weight, mass measure, SW-Mass, mass per piece, weight per piece, mass per unit, weight per unit,
	nominal mass, nominal weight, calculated mass, calculated weight, PRO_MP_MASS,
	peso, peso unitario, masa, massa, massa unitaria, vikt, egenvikt, vægt, egenvægt, paino, waga, masa własna, ağırlık, kütle,
	масса, вес, масса единицы, масса ед, вес единицы, масса детали, масса изделия, собственная масса, собственный вес,
	Masse, Gewicht, Eigengewicht, Eigenmasse, Stückgewicht, Einzelgewicht, vekt, egenvekt, stykkvekt, enhetsvekt,
	poids, poids unitaire, masse unitaire, poids propre, 질량, 중량, 무게, 자중, 단중, 단위중량, 质量, 質量, 重量, 自重, 单重, 單重`,

	`net mass, net weight, net wt, nett weight, mass net, weight net, масса нетто, вес нетто, чистый вес, чистая масса,
	peso neto, peso netto, peso líquido, nettovikt, nettovægt, nettopaino, masa netto, waga netto, net ağırlık, 正味重量,
	Nettogewicht, Nettomasse, Gewicht netto, Masse netto, nettovekt, vekt netto, poids net, masse nette, 순중량, 순질량, 净重, 淨重, 净重量, 净质量`,

	`dry mass, dry weight, dry wt, mass dry, weight dry, empty mass, empty weight, weight empty,
	сухая масса, сухой вес, масса сухая, вес сухой, Trockengewicht, Trockenmasse, Leergewicht, Leermasse, Gewicht trocken,
	tørrvekt, tørr vekt, torrvekt, vekt tørr, poids sec, poids à sec, masse sèche, masse à sec, poids à vide, masse à vide,
	peso seco, peso en seco, peso a secco, drooggewicht, torrvikt, tørvægt, kuivapaino, masa sucha, kuru ağırlık, 乾燥重量, 乾燥質量,
	건조중량, 건중량, 건조질량, 干重, 乾重, 干重量, 干质量, 空重`,

	`weighed, weighed weight, weighed mass, measured weight, measured mass, actual weight, actual mass, as-built weight,
	фактическая масса, Istgewicht, gewogenes Gewicht, veid vekt, 실측중량, 实测重量`,

	`calculated weight, calculated mass, calc weight, estimated weight, estimated mass, est weight, approx weight, weight estimate,
	расчетная масса, Rechengewicht, berechnetes Gewicht, geschätztes Gewicht, beregnet vekt, estimert vekt, 추정중량, 计算重量, 估算重量`,
)

var densityTerms = termsOf(
	`density, mass density, material density, density measure, SW-Density, плотность, плотность материала, Dichte, Rohdichte,
	tetthet, densitet, massetetthet, masse volumique, densité, 밀도, 密度`,

	`specific gravity, relative density, относительная плотность, relative Dichte, relativ tetthet, densité relative, 비중, 比重, 相对密度`,
)

// relativeDensity is the level of the terms whose number is a multiple of the density of water.
const relativeDensity = 1

var materialTerms = termsOf(`material, material name, SW-Material, материал, Werkstoff, materiale, matériau, matière, 재질, 재료, 材料, 材质, 材質`)

var centreTerms = termsOf(
	`centre of gravity, center of gravity, centre of mass, center of mass, CoG, CG, центр тяжести, центр масс, Schwerpunkt, tyngdepunkt,
	centre de gravité, 무게중심, 重心`,

	`centroid, centre point, center point`,
)

// centroid is the level of the terms for the centre of a shape, which is that of its mass only if nothing else is known.
const centroid = 1

// squeezed keeps only letters and digits, in lower case and without accents.
func squeezed(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(name))
}

func containsAny(name string, words ...string) bool {
	name = squeezed(name)
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(name, squeezed(word)) })
}

// mentionsMass is true of names such as "operating weight", which a person may expect to count.
func mentionsMass(name string) bool {
	return containsAny(name, "mass", "weight", "масс", "вес", "gewicht", "vekt", "poids", "중량", "질량", "무게", "重", "质量")
}

// isOfALoad is true of a set of properties, such as "lifting capacity", in which "weight" is that of something else.
func isOfALoad(group string) bool {
	return group != "" && (NamesLimit(group) || containsAny(group, "load", "limit", "capacit", "lifting", "cargo", "maximum"))
}

var (
	limitWords = regexp.MustCompile(`(?i)(^|\PL)(max|maxim\pL+|min|minim\pL+|limits?|bound|tolerance|permissible|allowable|allowed|` +
		`capacity|load|payload|cargo|lifting|swl|wll|gross|wet|operating|` +
		`tragf\pL+|traglast|nutzlast|zulässig\pL*|brutto|грузопод\pL+|нагрузка|макс\pL*|брутто)($|\PL)|载|荷重|하중|最大|최대`)
	exclusions = regexp.MustCompile(`(?i)(^|\PL)(without|excl\pL*|no|ohne|sans|без)($|\PL)`)
)

// NamesLimit reports whether words say of a mass that it is a load, a limit, or that of a thing with its contents.
func NamesLimit(text string) bool {
	return len(text) <= 4*longestName && limitWords.MatchString(text) && !exclusions.MatchString(text)
}
