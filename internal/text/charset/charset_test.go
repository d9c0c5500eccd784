package charset

import (
	"strings"
	"testing"
)

func TestGuess(t *testing.T) {
	for name, texts := range map[string][]string{
		"cp1252":    {"Größe", "Kühlwasserpumpe", "Rohr Ø80", "45° bend", "Salle des machines arrière", "Dæk 2", "Lämpö", "m² – Fläche"},
		"cp1251":    {"Насос", "Машинное отделение", "ПАЛУБА 2", "Болт М12", "Вал №3"},
		"gbk":       {"装配体1", "机舱", "主甲板", "消防泵", "螺栓 M12"},
		"shift-jis": {"標準品Φ8", "機関室", "ポンプ", "甲板", "表示ボルト"},
		"euc-kr":    {"기관실 소화 펌프"},
	} {
		from, err := Named(name)
		if err != nil {
			t.Fatal(err)
		}
		for _, text := range texts {
			raw, err := from.encoding.NewEncoder().Bytes([]byte(text))
			if err != nil {
				t.Fatal(err)
			}
			if guess := Guess([][]byte{raw}); !strings.EqualFold(guess.Name, name) || string(guess.Decode(raw)) != text {
				t.Errorf("%s in %s was taken for %s", text, name, guess.Name)
			}
		}
	}
}

func TestFromUnicode(t *testing.T) {
	for _, raw := range []string{
		"\xEF\xBB\xBFab", "\xFF\xFEa\x00b\x00", "\xFE\xFF\x00a\x00b", "a\x00b\x00", "\x00a\x00b",
		"\xFF\xFE\x00\x00a\x00\x00\x00b\x00\x00\x00",
	} {
		if text, certain := FromUnicode([]byte(raw)); string(text) != "ab" || !certain {
			t.Errorf("%q gave %q", raw, text)
		}
	}
}
