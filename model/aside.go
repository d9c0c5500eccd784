package model

// Aside says why a part that stands alone, in no assembly and with no components, is no item of the product.
type Aside string

// The reasons. A stray is an unused product that has neither shape nor mass, or that only a referenced file holds,
// or an unused version or view of a component.
const (
	AsideStray    Aside = "stray"
	AsideStock    Aside = "stock"
	AsideDocument Aside = "document"
	// AsideZoneShape is for a part that gave zones their shapes, and is kept only because something else refers to it.
	AsideZoneShape Aside = "zone shape"
)

// Category is the product category by which a file that has neither shapes nor materials keeps a part set apart.
func (a Aside) Category() string { return "set apart as " + string(a) }
