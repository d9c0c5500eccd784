package charset

import (
	"strings"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// Guess picks the code page under which the samples look most like writing. The detectors
// made for web pages need sentences; here a few part names are all there is.
// Each scorer gives every byte beyond ASCII up to one point.
func Guess(samples [][]byte) Charset {
	var best Charset
	var bestScore float64
	for i, candidate := range []struct {
		Charset
		score func([]byte) float64
	}{
		{Charset{"CP1252", charmap.Windows1252}, scoreWestern},
		{Charset{"CP1251", charmap.Windows1251}, scoreCyrillic},
		{Charset{"GBK", simplifiedchinese.GBK}, scoreChinese},
		{Charset{"Shift-JIS", japanese.ShiftJIS}, scoreJapanese},
		{Charset{"EUC-KR", korean.EUCKR}, scoreKorean},
	} {
		score := 0.0
		for _, sample := range samples {
			score += candidate.score(sample)
		}
		if i == 0 || score > bestScore {
			best = candidate.Charset
			bestScore = score
		}
	}
	return best
}

func at(text []byte, i int) byte {
	if i < 0 || i >= len(text) {
		return ' '
	}
	return text[i]
}

func isLatin(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// westernSigns are the signs and quotes of CP1252 that names often have.
const westernSigns = "\x80\x85\x91\x92\x93\x94\x96\x97\x9C\xA0\xA3\xA7\xA9\xAE\xB0\xB1\xB2\xB3\xB5\xBA\xBC\xBD\xBE"

// scoreWestern expects accented letters and signs to stand alone or in pairs among ASCII.
func scoreWestern(text []byte) (score float64) {
	for i, c := range text {
		before, after := at(text, i-1), at(text, i+1)
		switch {
		case c < 0x80:
		case before >= 0x80 && (after >= 0x80 || at(text, i-2) >= 0x80), after >= 0x80 && at(text, i+2) >= 0x80:
			score -= 0.5
		case before >= 0x80 || after >= 0x80:
			if isLatin(at(text, i-2)) && isLatin(after) || isLatin(before) && isLatin(at(text, i+2)) {
				score++
			}
		case c >= 0xC0, strings.IndexByte(westernSigns, c) >= 0:
			score++
		}
	}
	return score
}

// scoreCyrillic expects whole words, with no capital after a small letter.
func scoreCyrillic(text []byte) (score float64) {
	small := func(c byte) bool { return c >= 0xE0 || c == 0xB8 || c == 0xB3 || c == 0xBF || c == 0xBA }
	capital := func(c byte) bool { return 0xC0 <= c && c < 0xE0 }
	for i, c := range text {
		before, after := at(text, i-1), at(text, i+1)
		switch {
		case c < 0x80:
		case c == 0xA8 || c == 0xB9 || c == 0xAB || c == 0xBB || c == 0xB0 || c == 0x96:
			score += 0.3
		case !small(c) && !capital(c), capital(c) && small(before), small(c) && capital(before) && capital(at(text, i-2)):
			score--
		case isLatin(before) || isLatin(after):
		case before < 0x80 && after < 0x80:
			score += 0.6
		default:
			score++
		}
	}
	return score
}

// scorePairs scores a two-byte encoding; weigh gives the points for a byte of a pair, or less than zero.
func scorePairs(text []byte, weigh func(lead, trail byte) float64) (score float64) {
	for i := 0; i < len(text); i++ {
		if text[i] < 0x80 {
			continue
		}
		weight := weigh(text[i], at(text, i+1))
		score += weight
		if weight >= 0 {
			i++
			if at(text, i) >= 0x80 {
				score += weight
			}
		}
	}
	return score
}

func scoreChinese(text []byte) float64 {
	return scorePairs(text, func(lead, trail byte) float64 {
		switch {
		case trail < 0x40 || lead == 0x80 || lead == 0xFF || trail == 0xFF:
			return -3
		case trail < 0xA1 || lead < 0xA1:
			return 0
		case 0xB0 <= lead && lead <= 0xD7: // the common characters
			return 0.95
		case lead <= 0xA9:
			return 0.7
		}
		return 0.3
	})
}

func scoreJapanese(text []byte) float64 {
	return scorePairs(text, func(lead, trail byte) float64 {
		switch {
		case 0xA1 <= lead && lead <= 0xDF: // half-width kana stand alone
			return -0.01
		case trail < 0x40 || trail > 0xFC || lead == 0x80 || lead == 0xA0 || lead > 0xEE:
			return -3
		case lead <= 0x83 || 0x88 <= lead && lead <= 0x98: // kana and the common kanji
			return 0.99
		}
		return 0.3
	})
}

// scoreKorean wins only on a longer text: Hangul fills a part of the range that Chinese does.
func scoreKorean(text []byte) float64 {
	score := scorePairs(text, func(lead, trail byte) float64 {
		if 0xB0 <= lead && lead <= 0xC8 && trail >= 0xA1 && trail != 0xFF {
			return 0.97
		}
		return -3
	})
	if score < 9 {
		return min(score, score*0.96)
	}
	return score
}
