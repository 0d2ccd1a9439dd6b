package main

import (
	"fmt"
	"go/types"
	"iter"
	"slices"
	"strings"
)

// typeText writes a type as Go source without its unexported parts, and adds to the table any type
// of this package that it names.
func (t *table) typeText(typ types.Type) string {
	switch typ := typ.(type) {
	case *types.Basic:
		if typ.Kind() == types.UnsafePointer {
			return t.qualifier(types.Unsafe) + "Pointer"
		}
	case *types.Named:
		return t.reference(typ.Obj(), typ.TypeArgs())
	case *types.Alias:
		return t.reference(typ.Obj(), typ.TypeArgs())
	case *types.Pointer:
		return "*" + t.typeText(typ.Elem())
	case *types.Slice:
		return "[]" + t.typeText(typ.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", typ.Len(), t.typeText(typ.Elem()))
	case *types.Map:
		return "map[" + t.typeText(typ.Key()) + "]" + t.typeText(typ.Elem())
	case *types.Chan:
		keyword := map[types.ChanDir]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}
		return keyword[typ.Dir()] + t.typeText(typ.Elem())
	case *types.Signature:
		return "func" + t.signature(typ)
	case *types.Struct:
		return "struct{" + strings.Join(t.fields(typ), "; ") + "}"
	case *types.Interface:
		return t.interfaceText(typ)
	case *types.Union:
		return join(typ.Terms(), " | ", func(term *types.Term) string {
			if term.Tilde() {
				return "~" + t.typeText(term.Type())
			}
			return t.typeText(term.Type())
		})
	}
	return typ.String()
}

func (t *table) reference(name *types.TypeName, arguments *types.TypeList) string {
	text := name.Name()
	switch pkg := name.Pkg(); {
	case pkg == nil:
	case pkg == t.pkg:
		t.add(name)
	case isInternal(pkg):
		// No snippet can name it, so it is listed with the package that exposes it.
		t.add(name)
	default:
		text = t.qualifier(pkg) + text
	}
	if arguments.Len() > 0 {
		text += "[" + join(arguments.Types(), ", ", t.typeText) + "]"
	}
	return text
}

func isInternal(pkg *types.Package) bool {
	return pkg != nil && slices.Contains(strings.Split(pkg.Path(), "/"), "internal")
}

func (t *table) qualifier(pkg *types.Package) string {
	name := pkg.Name()
	for t.Imports[name] != "" && t.Imports[name] != pkg.Path() {
		name += "_"
	}
	t.Imports[name] = pkg.Path()
	return name + "."
}

func (t *table) fields(structure *types.Struct) []string {
	var fields []string
	for field := range structure.Fields() {
		switch {
		case field.Exported() && field.Embedded():
			fields = append(fields, t.typeText(field.Type()))
		case field.Exported():
			fields = append(fields, field.Name()+" "+t.typeText(field.Type()))
		case field.Embedded():
			inner := field.Type()
			if pointer, ok := inner.(*types.Pointer); ok {
				inner = pointer.Elem()
			}
			if promoted, ok := inner.Underlying().(*types.Struct); ok {
				fields = append(fields, t.fields(promoted)...)
			}
		}
	}
	return fields
}

func (t *table) interfaceText(iface *types.Interface) string {
	var members []string
	for embedded := range iface.EmbeddedTypes() {
		if inner, ok := embedded.Underlying().(*types.Interface); !ok || !inner.IsMethodSet() {
			members = append(members, t.typeText(embedded))
		}
	}
	if iface.IsImplicit() {
		return members[0]
	}
	for method := range iface.Methods() {
		if method.Exported() {
			members = append(members, method.Name()+t.signature(method.Signature()))
		}
	}
	return "interface{" + strings.Join(members, "; ") + "}"
}

func (t *table) signature(signature *types.Signature) string {
	params, results := signature.Params(), signature.Results()
	variable := func(v *types.Var) string {
		text := t.typeText(v.Type())
		if signature.Variadic() && v == params.At(params.Len()-1) {
			text = "..." + strings.TrimPrefix(text, "[]")
		}
		return strings.TrimSpace(v.Name() + " " + text)
	}
	text := "(" + join(params.Variables(), ", ", variable) + ")"
	switch {
	case results.Len() == 0:
		return text
	case results.Len() == 1 && results.At(0).Name() == "":
		return text + " " + variable(results.At(0))
	}
	return text + " (" + join(results.Variables(), ", ", variable) + ")"
}

func (t *table) typeParams(params *types.TypeParamList) string {
	if params.Len() == 0 {
		return ""
	}
	return "[" + join(params.TypeParams(), ", ", func(param *types.TypeParam) string {
		return param.Obj().Name() + " " + t.typeText(param.Constraint())
	}) + "]"
}

func join[T any](items iter.Seq[T], separator string, text func(T) string) string {
	var parts []string
	for item := range items {
		parts = append(parts, text(item))
	}
	return strings.Join(parts, separator)
}
