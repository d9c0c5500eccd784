package sample

import (
	"fmt"
	"math"
	"strings"

	p "github.com/zonegraph/zonegraph/importer/part21"
	"github.com/zonegraph/zonegraph/model"
)

func material(d *model.Definition, name string) *model.Definition {
	d.Properties = append(d.Properties, model.Property{Name: "material", Text: name})
	return d
}

func (f *ferry) addHull() {
	hull := f.group(f.ship, "HULL", "Hull structure")
	f.use(hull, material(f.part("SHELL", "Shell plating", 412_000, func() p.Ref {
		const growth = 1.001
		outer := model.Transform{X: vec{growth}, Y: vec{0, growth}, Z: vec{0, 0, growth}, Origin: vec{-60, 0, -12}}
		skin := f.combine("DIFFERENCE", f.envelope(outer), f.envelope(model.NoMove()))
		return f.combine("INTERSECTION", skin, f.behind(vec{0, 0, deckLevels[carDeck]}, upward))
	}), "AH36 steel"), "", model.NoMove())
	f.use(hull, f.part("MAST", "Radar mast", 900, f.mast(6000)), "", at(76_000, 0, topDeck()))
	for _, r := range f.rooms {
		if r.deck != 1 || r.section == 0 {
			continue
		}
		size := r.clear.Max.Sub(r.clear.Min)
		massKg := math.Round(8 * size[1] * size[2] * 7.85e-6)
		plate := f.part("BHD-"+r.zone.ID, "Watertight bulkhead, "+r.zone.Name, massKg, func() p.Ref {
			return f.block(vec{}, vec{8, size[1], size[2]})
		})
		f.use(hull, material(plate, "Grade A steel"), "", r.floor(0, 0))
		f.realize(r.zone, model.Item{Definition: plate}, "aft boundary")
	}
}

func (f *ferry) mast(height float64) func() p.Ref {
	return func() p.Ref {
		return f.combine("UNION", f.cone(vec{0, 0, height}, upward, height, 120, 400), f.sphere(vec{0, 0, height + 400}, 600))
	}
}

// equipment is a tagged unit. One that runs through several rooms has none.
type equipment struct {
	*model.Usage
	room, system string
}

func (f *ferry) addMachinery() {
	machinery := f.group(f.ship, "MACHINERY", "Machinery")
	pumps := f.pumpUnit()
	generator := f.generatorSet()
	steering := f.part("STEER", "Steering gear, rotary vane", 2600, func() p.Ref {
		profile := f.face(alongY, vec{}, vec{0, 0, 1100}, vec{450, 0, 1100}, vec{450, 0, 300}, vec{800, 0, 150}, vec{800})
		housing := f.Add("REVOLVED_FACE_SOLID", blank, profile, f.axis(vec{}, upward), p.Real(2*math.Pi))
		return f.combine("UNION", housing, f.block(vec{300, -300, 0}, vec{1400, 300, 700}))
	})
	for _, row := range []struct {
		part                     *model.Definition
		tag, room, system, group string
		along                    float64
	}{
		{pumps, "FP-1", "1-75-S", "Fire main", "Fire pumps", 0.2}, {pumps, "FP-2", "1-124-S", "Fire main", "Fire pumps", 0.3},
		{pumps, "BP-1", "1-22", "Bilge", "Bilge pumps", 0.3}, {pumps, "BP-2", "1-124-S", "Bilge", "Bilge pumps", 0.7},
		{pumps, "CP-1", "1-75-S", "Cooling water", "Cooling pumps", 0.5}, {pumps, "CP-2", "1-75-S", "Cooling water", "Cooling pumps", 0.8},
		{generator, "DG-1", "1-55-P", "Power generation", "Generators", 0.5},
		{generator, "DG-2", "1-55-S", "Power generation", "Generators", 0.5},
		{generator, "EG-1", "5-22-P", "Power generation", "", 0.5},
		{steering, "SG-1", "2-0-P", "Steering", "Steering gears", 0.4}, {steering, "SG-2", "2-0-S", "Steering", "Steering gears", 0.4},
	} {
		r := f.roomOf[row.room]
		usage := f.use(machinery, row.part, row.tag, r.floor(row.along, 0.5))
		f.state(path(usage), r.zone)
		f.realize(f.systems[row.system], path(usage), "equipment")
		f.units = append(f.units, equipment{usage, row.room, row.system})
		if row.group != "" {
			role := "standby"
			if strings.HasSuffix(row.tag, "-1") {
				role = "duty"
			}
			usage.Properties = []model.Property{{Name: "redundancy group", Text: row.group}, {Name: "role", Text: role}}
		}
	}
	train := f.propulsionTrain()
	for i, y := range []float64{4200, -4200} {
		usage := f.use(machinery, train, fmt.Sprint("ME-", i+1), at(0, y, 1500))
		f.realize(f.systems["Propulsion"], path(usage), "equipment")
		f.units = append(f.units, equipment{Usage: usage, system: "Propulsion"})
		f.state(path(usage, train.Uses[0]), f.roomOf["1-35"].zone)
	}
}

func (f *ferry) pumpUnit() *model.Definition {
	const shaft = 500
	unit := f.part("PUMP-UNIT", "Pump unit, 60 m³/h", 0, nil)
	seat := f.part("SEAT", "Pump seat", 85, func() p.Ref { return f.combine("DIFFERENCE", f.box(1800, 700, 200), f.box(1800, 560, 180)) })
	pump := f.part("PUMP", "Centrifugal pump", 140, func() p.Ref {
		volute := f.Add("TORUS", blank, f.axis(vec{0, 0, 295}, alongX), p.Real(180), p.Real(90))
		return f.combine("UNION", f.box(300, 400, 120), volute,
			f.cylinder(vec{-250, 0, 295}, alongX, 500, 110), f.cylinder(vec{0, 180, 295}, upward, 450, 60))
	})
	motor := f.part("MOTOR", "Electric motor, 30 kW", 210, func() p.Ref {
		return f.combine("UNION", f.box(600, 400, 130), f.cylinder(vec{-400, 0, 300}, alongX, 800, 220))
	})
	coupling := f.part("COUPLING", "Flexible coupling", 9, func() p.Ref { return f.cylinder(vec{}, alongX, 250, 80) })
	f.use(unit, material(seat, "S235 steel"), "", at(0, 0, 0))
	f.use(unit, material(pump, "Bronze"), "", at(-500, 0, 205))
	f.use(unit, motor, "", at(400, 0, 200))
	f.use(unit, coupling, "", at(-250, 0, shaft))
	bolt := f.part("BOLT-M16", "Holding-down bolt M16", 0.2, func() p.Ref { return f.cylinder(vec{}, upward, 60, 12) })
	f.use(unit, bolt, "", at(820, 300, 200)).Quantity = 8
	f.join("pump on seat", "PARALLEL_ASSEMBLY_CONSTRAINT_WITH_DIMENSION",
		end{seat, "pump pad", vec{-500, 0, 200}, upward}, end{pump, "foot", vec{}, upward}, p.Real(5), p.Enum("F"))
	f.join("motor on seat", "INCIDENCE_ASSEMBLY_CONSTRAINT",
		end{seat, "motor pad", vec{400, 0, 200}, upward}, end{motor, "foot", vec{}, upward}, p.List{})
	f.joinCoaxial("pump shaft", end{pump, "shaft", vec{250, 0, 295}, alongX}, end{coupling, "driven hub", vec{}, alongX})
	f.join("motor shaft", turning,
		end{motor, "shaft", vec{-400, 0, 300}, alongX}, end{coupling, "driving hub", vec{250}, alongX})
	return unit
}

func (f *ferry) generatorSet() *model.Definition {
	set := f.part("GENSET", "Generator set, 850 kW", 0, nil)
	diesel := f.part("AUX-ENGINE", "Auxiliary diesel engine", 5200, func() p.Ref {
		return f.combine("UNION", f.box(2400, 1200, 1300), f.box(2000, 600, 1800))
	})
	alternator := f.part("ALTERNATOR", "Alternator", 2300, func() p.Ref {
		return f.combine("UNION", f.box(1200, 1000, 300), f.cylinder(vec{-750, 0, 700}, alongX, 1500, 520))
	})
	f.use(set, diesel, "", at(-750, 0, 0))
	f.use(set, alternator, "", at(1200, 0, 0))
	f.join("alternator flange", "ANGLE_ASSEMBLY_CONSTRAINT_WITH_DIMENSION",
		end{diesel, "flywheel housing", vec{1200, 0, 700}, alongX}, end{alternator, "foot", vec{}, upward}, p.Real(math.Pi/2))
	return set
}

// propulsionTrain runs from the engine room through three bulkheads and out of the stern.
func (f *ferry) propulsionTrain() *model.Definition {
	const line = 1200
	train := f.part("TRAIN", "Propulsion train", 0, nil)
	engine := f.part("MAIN-ENGINE", "Main engine, 4,000 kW", 46_000, func() p.Ref {
		body := f.combine("UNION", f.box(7000, 2400, 2200), f.box(6200, 1300, 3100))
		for i := range 6 {
			body = f.combine("UNION", body, f.cylinder(vec{-2500 + 1000*float64(i), 0, 3100}, upward, 400, 380))
		}
		return body
	})
	gearbox := f.part("GEARBOX", "Reduction gearbox", 9500, func() p.Ref {
		return f.combine("UNION", f.box(2000, 2200, line), f.cylinder(vec{-1000, 0, line}, alongX, 2000, 1100))
	})
	shaft := func(id, name string, length float64) *model.Definition {
		bar := func() p.Ref { return f.cylinder(vec{}, alongX, length, 150) }
		return material(f.part(id, name, math.Round(length*0.55), bar), "C45 steel")
	}
	input := shaft("INPUT-SHAFT", "Intermediate shaft", 6500)
	tail := shaft("TAIL-SHAFT", "Propeller shaft", 18_400)
	propeller := f.part("PROPELLER", "Propeller", 4800, func() p.Ref {
		return f.combine("UNION", f.cone(vec{-1000}, vec{-1, 0, 0}, 1000, 120, 450),
			f.block(vec{-560, -1700, -330}, vec{-440, 1700, 330}), f.block(vec{-560, -330, -1700}, vec{-440, 330, 1700}))
	})
	f.use(train, engine, "", at(29_500, 0, 0))
	f.use(train, input, "", at(19_500, 0, line))
	f.use(train, gearbox, "", at(18_500, 0, 0))
	f.use(train, tail, "", at(-900, 0, line))
	f.use(train, material(propeller, "Nickel-aluminium bronze"), "", at(-900, 0, line))
	f.joinCoaxial("engine coupling", end{engine, "crankshaft", vec{-3500, 0, line}, alongX}, end{input, "forward flange", vec{6500}, alongX})
	f.joinCoaxial("gearbox input", end{gearbox, "input", vec{1000, 0, line}, alongX}, end{input, "aft flange", vec{}, alongX})
	f.joinCoaxial("gearbox output", end{gearbox, "output", vec{-1000, 0, line}, alongX}, end{tail, "flange", vec{18_400}, alongX})
	f.joinCoaxial("propeller fit", end{tail, "taper", vec{}, alongX}, end{propeller, "bore", vec{}, alongX})
	return train
}

// addPipeRuns lays mains along the tank top, in spools that pass through the bulkheads.
func (f *ferry) addPipeRuns() {
	const spoolLength, spools, start = 9000, 10, 7500
	piping := f.group(f.ship, "PIPING", "Piping")
	for _, main := range []struct {
		id, system   string
		y, z, radius float64
	}{{"FM", "Fire main", -1800, 5000, 84}, {"BM", "Bilge", 1800, 1900, 57}} {
		run := f.group(piping, main.id, main.system+" run")
		f.realize(f.systems[main.system], model.Item{Definition: run}, "piping")
		var last *model.Definition
		for i := range spools {
			id := fmt.Sprintf("%s-%02d", main.id, i+1)
			name := fmt.Sprintf("%s spool %d", main.system, i+1)
			spool := f.part(id, name, math.Round(main.radius*2.2), func() p.Ref {
				outside := f.cylinder(vec{}, alongX, spoolLength, main.radius)
				return f.combine("DIFFERENCE", outside, f.cylinder(vec{}, alongX, spoolLength, main.radius-6))
			})
			f.use(run, material(spool, "Galvanized steel"), "", at(start+spoolLength*float64(i), main.y, main.z))
			if last != nil {
				f.joinCoaxial(fmt.Sprintf("%s flange %d", main.id, i),
					end{last, "forward end", vec{spoolLength}, alongX}, end{spool, "aft end", vec{}, alongX})
			}
			last = spool
		}
	}
}

var sensorRooms = []string{"1-22", "1-35", "1-55-P", "1-55-S", "1-75-P", "2-0-P", "2-55-P", "2-75-S", "3-55", "4-22-P"}

func (f *ferry) addSensors() {
	sensors := f.group(f.ship, "SENSORS", "Temperature sensors")
	f.realize(f.systems["Monitoring"], model.Item{Definition: sensors}, "equipment")
	for i, id := range sensorRooms {
		sensor := f.part(fmt.Sprintf("TT-%02d", i+1), "Temperature sensor, "+f.roomOf[id].zone.Name, 0, func() p.Ref {
			return f.cylinder(vec{}, upward, 120, 30)
		})
		place := f.roomOf[id].floor(0.9, 0.9)
		place.Origin[2] += 2000
		f.use(sensors, sensor, "", place)
		f.sensors = append(f.sensors, sensor)
	}
}
