router.GET("/tides", func(c *web.Context) {
	height, err := cache.Get(ctx, c.Query("port")).Result()
	if err == cachekit.Nil {
		c.String(404, "unknown port")
		return
	}
	ports := []struct {
		name string // as on the chart
		// in metres
		depth int
	}{{"Wick", 4}}
	c.JSON(200, web.H{"height": height, "ports": ports})
})
