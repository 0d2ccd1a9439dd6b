package main

import (
	"go/constant"
	"go/types"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// A table holds one package's symbols, each as a Go declaration.
type table struct {
	Name    string            `json:"name"`
	Imports map[string]string `json:"imports"`
	Symbols map[string]string `json:"symbols"`
	pkg     *types.Package
}

func describe(pkg *types.Package) *table {
	t := &table{Name: pkg.Name(), Imports: map[string]string{}, Symbols: map[string]string{}, pkg: pkg}
	if pkg == types.Unsafe {
		// Its functions are built-ins, which have no signatures: these are the nearest that Go can say.
		t.Symbols["Pointer"] = "type Pointer *struct{}"
		for _, name := range []string{"Sizeof", "Alignof", "Offsetof"} {
			t.Symbols[name] = "func " + name + "(x any) uintptr"
		}
		return t
	}
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); object.Exported() && isWanted(object) {
			t.add(object)
		}
	}
	return t
}

var commonSyscalls = regexp.MustCompile(`^(SIG[A-Z0-9]+|O_[A-Z]+|LOCK_..|AF_(INET6?|UNIX)|SOCK_(STREAM|DGRAM)|` +
	`SOL_SOCKET|SO_REUSEADDR|Std(in|out|err)|Errno|Signal|WaitStatus|SysProcAttr|Stat_t|RawConn|Conn|` +
	`Get(pid|ppid|uid|gid|env|wd|rlimit|rusage)|Setrlimit|RLIMIT_NOFILE|Exec|Exit|Kill|Open|Close|Read|Write|` +
	`Flock|Umask|Chroot|Mmap|Munmap|Socket|SetsockoptInt|Statfs|Syscall6?)$`)

// isWanted leaves out the thousands of names that only describe a kernel or an object file format.
func isWanted(object types.Object) bool {
	_, isConstant := object.(*types.Const)
	path := object.Pkg().Path()
	if path == "syscall" {
		return commonSyscalls.MatchString(object.Name()) || isConstant && object.Type().String() == "syscall.Errno"
	}
	return !isConstant || !strings.HasPrefix(path, "debug/")
}

func (t *table) add(object types.Object) {
	name := object.Name()
	if _, known := t.Symbols[name]; known {
		return
	}
	// Types refer to themselves, so the name is taken before its declaration is written.
	t.Symbols[name] = ""
	switch object := object.(type) {
	case *types.Const:
		t.Symbols[name] = t.constant(object)
	case *types.Var:
		t.Symbols[name] = "var " + name + " " + t.typeText(object.Type())
	case *types.Func:
		t.Symbols[name] = "func " + name + t.typeParams(object.Signature().TypeParams()) + t.signature(object.Signature())
	case *types.TypeName:
		t.Symbols[name] = "type " + name + t.definition(name, object.Type())
	}
}

func (t *table) definition(name string, declared types.Type) string {
	if alias, ok := declared.(*types.Alias); ok {
		target, isNamed := types.Unalias(alias).(*types.Named)
		if !isNamed || !isInternal(target.Obj().Pkg()) {
			return t.typeParams(alias.TypeParams()) + " = " + t.typeText(alias.Rhs())
		}
		declared = target
	}
	named := declared.(*types.Named)
	t.addMethods(name, named)
	return t.typeParams(named.TypeParams()) + " " + t.typeText(named.Underlying())
}

// addMethods lists a type's own methods, and those promoted through a field that the table hides.
func (t *table) addMethods(name string, named *types.Named) {
	onValue := types.NewMethodSet(named)
	for selection := range types.NewMethodSet(types.NewPointer(named)).Methods() {
		method := selection.Obj().(*types.Func)
		path := selection.Index()
		if !method.Exported() || len(path) > 1 && named.Underlying().(*types.Struct).Field(path[0]).Exported() {
			continue
		}
		receiver := name
		if params := method.Signature().RecvTypeParams(); len(path) == 1 && params.Len() > 0 {
			receiver += "[" + join(params.TypeParams(), ", ", (*types.TypeParam).String) + "]"
		}
		if onValue.Lookup(method.Pkg(), method.Name()) == nil {
			receiver = "*" + receiver
		}
		receiver = strings.TrimSpace(method.Signature().Recv().Name() + " " + receiver)
		t.Symbols[name+"."+method.Name()] = "func (" + receiver + ") " + method.Name() + t.signature(method.Signature())
	}
}

func (t *table) constant(object *types.Const) string {
	head := "const " + object.Name()
	basic, isBasic := object.Type().(*types.Basic)
	if !isBasic || basic.Info()&types.IsUntyped == 0 {
		head += " " + t.typeText(object.Type())
	}
	value := object.Val()
	switch {
	case isBasic && (basic.Kind() == types.UntypedRune || basic.Name() == "rune"):
		if code, _ := constant.Int64Val(value); code >= 0 {
			return head + " = " + strconv.QuoteRuneToASCII(rune(code))
		}
	case object.Type().Underlying().(*types.Basic).Info()&types.IsFloat != 0:
		return head + " = " + floatLiteral(value)
	}
	return head + " = " + value.ExactString()
}

// floatLiteral keeps more digits than a float64 has, so that constant arithmetic rounds as Go's does.
func floatLiteral(value constant.Value) string {
	precise := new(big.Float).SetPrec(256)
	switch exact := constant.Val(constant.ToFloat(value)).(type) {
	case *big.Rat:
		precise.SetRat(exact)
	case *big.Float:
		precise.Set(exact)
	}
	text := precise.Text('g', 40)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}
